package io.github.textcat.internal.spring.inject;

import io.github.textcat.internal.wording.Failures;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.aot.BeanInstanceSupplier;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/** Finds each {@code @CatalogText} in the bean definitions, also lazy and prototype beans, without creating beans. */
final class BeanScan {

    private static final Log LOG = LogFactory.getLog(BeanScan.class);

    private final ConfigurableListableBeanFactory beanFactory;
    final Set<InjectionPoint> points = new LinkedHashSet<>();
    /** Those of beans that are created again and again, as for each request or step. */
    final Set<InjectionPoint> ofScopedBeans = new LinkedHashSet<>();

    final Failures errors = new Failures();
    /** The bean types that have annotated fields or methods, their own or inherited. */
    final Set<Class<?>> annotatedTypes = new LinkedHashSet<>();

    BeanScan(ConfigurableListableBeanFactory beanFactory, Function<Class<?>, ClassInjectionPoints> inspector) {
        this.beanFactory = beanFactory;
        for (String name : beanFactory.getBeanDefinitionNames()) {
            try {
                if (beanFactory.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition
                        && !definition.isAbstract()) {
                    // Asking for the type also resolves the definition's factory method.
                    Class<?> type = beanFactory.getType(
                            beanFactory.isFactoryBean(name) ? BeanFactory.FACTORY_BEAN_PREFIX + name : name, false);
                    Class<?> userClass = type == null ? Object.class : ClassUtils.getUserClass(type);
                    add(definition, userClass, inspector, definition.isSingleton() ? points : ofScopedBeans);
                }
            } catch (RuntimeException | LinkageError e) {
                // Spring reports this error if the bean is ever created.
                LOG.debug("Can't look for @CatalogText in bean '" + name + "'", e);
            }
        }
        ofScopedBeans.removeAll(points);
        points.addAll(ofScopedBeans);
    }

    private void add(
            RootBeanDefinition definition,
            Class<?> type,
            Function<Class<?>, ClassInjectionPoints> inspector,
            Set<InjectionPoint> found) {
        Method factory = definition.getResolvedFactoryMethod();
        if (factory != null && ClassInjectionPoints.mayHavePoints(factory.getDeclaringClass())) {
            found.addAll(InjectionPoint.ofParameters(factory));
        }
        if (!ClassInjectionPoints.mayHavePoints(type)) {
            return;
        }
        // A factory method or an application's supplier chooses the constructor's arguments itself.
        Supplier<?> supplier = definition.getInstanceSupplier();
        if (factory == null
                && definition.getFactoryMethodName() == null
                && (supplier == null || supplier instanceof BeanInstanceSupplier)) {
            found.addAll(ClassInjectionPoints.ofConstructors(type));
        }
        ClassInjectionPoints members = inspector.apply(type);
        found.addAll(members.points);
        errors.addAll(members.errors);
        BoundProperties.check(definition, type, beanFactory, errors);
        if (!members.points.isEmpty()) {
            annotatedTypes.add(type);
        }
    }
}
