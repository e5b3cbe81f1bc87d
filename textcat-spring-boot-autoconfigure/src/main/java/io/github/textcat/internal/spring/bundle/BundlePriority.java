package io.github.textcat.internal.spring.bundle;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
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
    private final ListableBeanFactory beans;

    private BundlePriority(Set<Class<?>> bundles, ListableBeanFactory beans) {
        this.bundles = bundles;
        this.beans = beans;
    }

    /** Takes the bundles of this context, and adds those of its parent. */
    static void install(List<Class<?>> own, ConfigurableListableBeanFactory beans) {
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
        return decides ? Integer.valueOf(Integer.MAX_VALUE / 2 + depthOf(type)) : declared;
    }

    private boolean isExtended(Class<?> bundle) {
        return bundles.stream().anyMatch(other -> other != bundle && bundle.isAssignableFrom(other));
    }

    /** Whether a bean of the application's own has exactly this type too. */
    private boolean isTied(Class<?> bundle) {
        return Stream.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, bundle, true, false))
                        .map(name -> beans.getType(name, false))
                        .filter(type -> type != null && depthOf(type) == depthOf(bundle))
                        .count()
                > 1;
    }

    private int depthOf(Class<?> type) {
        return (int) implementedBy(type).count();
    }

    private Stream<Class<?>> implementedBy(Class<?> type) {
        return bundles.stream().filter(bundle -> bundle.isAssignableFrom(type));
    }

    /** Listed in {@code spring.factories}, since a child context needn't have the auto-configuration. */
    static final class InChild implements ApplicationContextInitializer<ConfigurableApplicationContext> {
        @Override
        public void initialize(ConfigurableApplicationContext context) {
            if (context.getParent() != null && context instanceof GenericApplicationContext child) {
                install(List.of(), child.getBeanFactory());
            }
        }
    }
}
