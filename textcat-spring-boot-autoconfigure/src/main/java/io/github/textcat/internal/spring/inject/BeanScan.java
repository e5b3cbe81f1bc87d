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

/** Every use of {@code @CatalogText} that the bean definitions show, lazy and prototype ones too. It makes no bean. */
final class BeanScan {

    private static final Log LOG = LogFactory.getLog(BeanScan.class);

    private final ConfigurableListableBeanFactory beanFactory;
    private final Set<InjectionPoint> points = new LinkedHashSet<>();
    private final Failures errors = new Failures();
    private final Set<Class<?>> annotatedTypes = new LinkedHashSet<>();

    BeanScan(ConfigurableListableBeanFactory beanFactory, Function<Class<?>, ClassInjectionPoints> inspector) {
        this.beanFactory = beanFactory;
        for (String name : beanFactory.getBeanDefinitionNames()) {
            try {
                if (beanFactory.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition
                        && !definition.isAbstract()) {
                    // Asking for the type also resolves the definition's factory method.
                    Class<?> type = beanFactory.getType(
                            beanFactory.isFactoryBean(name) ? BeanFactory.FACTORY_BEAN_PREFIX + name : name, false);
                    add(definition, type == null ? Object.class : ClassUtils.getUserClass(type), inspector);
                }
            } catch (RuntimeException | LinkageError e) {
                // If the bean is ever made, Spring reports this itself.
                LOG.debug("Can't look for @CatalogText in bean '" + name + "'", e);
            }
        }
    }

    private void add(RootBeanDefinition definition, Class<?> type, Function<Class<?>, ClassInjectionPoints> inspector) {
        Method factory = definition.getResolvedFactoryMethod();
        if (factory != null && ClassInjectionPoints.mayHavePoints(factory.getDeclaringClass())) {
            points.addAll(InjectionPoint.ofParameters(factory));
        }
        if (!ClassInjectionPoints.mayHavePoints(type)) {
            return;
        }
        // A factory method or an application's supplier passes the constructor what it likes.
        Supplier<?> supplier = definition.getInstanceSupplier();
        if (factory == null
                && definition.getFactoryMethodName() == null
                && (supplier == null || supplier instanceof BeanInstanceSupplier)) {
            points.addAll(ClassInjectionPoints.ofConstructors(type));
        }
        ClassInjectionPoints members = inspector.apply(type);
        points.addAll(members.points());
        errors.addAll(members.errors());
        BoundProperties.check(definition, type, beanFactory, errors);
        if (!members.points().isEmpty()) {
            annotatedTypes.add(type);
        }
    }

    Set<InjectionPoint> points() {
        return points;
    }

    Failures errors() {
        return errors;
    }

    /** The bean types that have annotated fields or methods, their own or inherited. */
    Set<Class<?>> annotatedTypes() {
        return annotatedTypes;
    }
}
