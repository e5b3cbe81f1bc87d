package io.github.textcat.internal.spring.bundle;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/**
 * Makes the exact type win where one bundle extends another. Spring asks for priorities only after {@code @Primary},
 * qualifiers and names, so all of those still apply.
 */
final class BundlePriority extends AnnotationAwareOrderComparator {

    private final Set<Class<?>> bundles;
    private final ConfigurableListableBeanFactory beans;

    private BundlePriority(Set<Class<?>> bundles, ConfigurableListableBeanFactory beans) {
        this.bundles = bundles;
        this.beans = beans;
    }

    /** Takes the bundles of this context, and adds those of its parent. {@code registered} has those that textcat creates, by bean name. */
    static void install(List<Class<?>> own, Map<String, Class<?>> registered, ConfigurableListableBeanFactory beans) {
        Set<Class<?>> all = new HashSet<>(own);
        if (beans.getParentBeanFactory() instanceof DefaultListableBeanFactory parent
                && parent.getDependencyComparator() instanceof BundlePriority inherited) {
            all.addAll(inherited.bundles);
        }
        BundlePriority priority = new BundlePriority(all, beans);
        if (beans instanceof DefaultListableBeanFactory factory
                && (INSTANCE.equals(factory.getDependencyComparator())
                        || factory.getDependencyComparator() instanceof BundlePriority)
                && all.stream().anyMatch(priority::isExtended)) {
            factory.setDependencyComparator(priority);
            Map<String, Class<?>> rivalled = new HashMap<>(registered);
            rivalled.values().removeIf(bundle -> priority.beansOfExactly(bundle).size() < 2);
            if (!rivalled.isEmpty()) {
                factory.addBeanPostProcessor(new ProxyTypes(rivalled));
            }
        }
    }

    /** The lowest number wins, and a bean of the exact type implements the fewest bundles. */
    @Override
    public @Nullable Integer getPriority(Object bean) {
        Integer declared = super.getPriority(bean);
        Class<?> type = bean instanceof Class<?> given ? given : bean.getClass();
        // Spring throws on equal priorities, even in getIfUnique(). So a family in which only ties are left gets none.
        boolean decides = declared == null
                && bundles.stream()
                        .filter(bundle -> implementedBy(type).anyMatch(own -> own.isAssignableFrom(bundle)))
                        .anyMatch(bundle -> isExtended(bundle) && !isTied(bundle));
        if (!decides) {
            return declared;
        }
        return Integer.MAX_VALUE / 2 + 2 * depthOf(type) + (isSecondChoice(bean, type) ? 1 : 0);
    }

    private boolean isExtended(Class<?> bundle) {
        return bundles.stream().anyMatch(other -> other != bundle && bundle.isAssignableFrom(other));
    }

    /** Whether Spring has no reason to prefer one of the beans that have exactly this type. */
    private boolean isTied(Class<?> bundle) {
        List<String> names = beansOfExactly(bundle);
        long firstChoices = names.stream().filter(name -> !isSecondChoice(name)).count();
        return names.size() > 1 && firstChoices != 1;
    }

    /** Leaves out what Spring never injects, such as the target of a scoped proxy. */
    private List<String> beansOfExactly(Class<?> bundle) {
        List<String> names = new ArrayList<>();
        for (String name : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, bundle, true, false)) {
            Class<?> type = beans.getType(name, false);
            if (type != null
                    && depthOf(type) == depthOf(bundle)
                    && definitionOf(name).isAutowireCandidate()) {
                names.add(name);
            }
        }
        return names;
    }

    private boolean isSecondChoice(String name) {
        AbstractBeanDefinition definition = definitionOf(name);
        return definition.isFallback() || !definition.isDefaultCandidate();
    }

    /** Spring gives no name, but only the bean, or its type if it hasn't been created. */
    private boolean isSecondChoice(Object bean, Class<?> type) {
        return implementedBy(type)
                .flatMap(bundle -> beansOfExactly(bundle).stream())
                .filter(name -> isSecondChoice(name) && type.equals(beans.getType(name, false)))
                .anyMatch(name -> bean instanceof Class
                        ? !beans.containsSingleton(name)
                        : beans.getBean(name).equals(bean));
    }

    private AbstractBeanDefinition definitionOf(String name) {
        try {
            return (AbstractBeanDefinition) beans.getMergedBeanDefinition(name);
        } catch (NoSuchBeanDefinitionException e) {
            return new RootBeanDefinition(); // A singleton that was registered directly has the defaults.
        }
    }

    private int depthOf(Class<?> type) {
        return (int) implementedBy(type).count();
    }

    private Stream<Class<?>> implementedBy(Class<?> type) {
        return bundles.stream().filter(bundle -> bundle.isAssignableFrom(type));
    }

    /** Gives a bundle its proxy's type before it is created. It would otherwise look like any {@code @Bean} of its interface. */
    private record ProxyTypes(Map<String, Class<?>> bundles) implements SmartInstantiationAwareBeanPostProcessor {
        @Override
        public @Nullable Class<?> predictBeanType(Class<?> type, String name) {
            if (!type.equals(bundles.get(name)) || !type.isInterface() || type.isSealed()) {
                return null;
            }
            return Proxy.newProxyInstance(
                            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> null)
                    .getClass();
        }
    }

    /** Listed in {@code spring.factories}, since a child context needn't have the auto-configuration. */
    static final class InChild implements ApplicationContextInitializer<ConfigurableApplicationContext> {
        @Override
        public void initialize(ConfigurableApplicationContext context) {
            if (context.getParent() != null && context instanceof GenericApplicationContext child) {
                install(List.of(), Map.of(), child.getBeanFactory());
            }
        }
    }
}
