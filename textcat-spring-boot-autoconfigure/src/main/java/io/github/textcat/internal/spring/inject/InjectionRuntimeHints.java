package io.github.textcat.internal.spring.inject;

import io.github.textcat.spring.CatalogText;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Tells a native image which reflection {@code @CatalogText} needs. */
public final class InjectionRuntimeHints {

    private InjectionRuntimeHints() {}

    public static void register(ReflectionHints hints, ConfigurableListableBeanFactory beanFactory) {
        BeanScan scan = new BeanScan(beanFactory, ClassInjectionPoints::new);
        hints.registerType(CatalogText.class, MemberCategory.INVOKE_PUBLIC_METHODS);
        scan.annotatedTypes.forEach(type -> hints.registerType(type));
        for (InjectionPoint point : scan.points) {
            if (point.member() instanceof Field field) {
                hints.registerField(field);
            } else if (point.member() instanceof Method method) {
                hints.registerMethod(method, ExecutableMode.INVOKE);
            } else {
                hints.registerConstructor((Constructor<?>) point.member(), ExecutableMode.INVOKE);
            }
        }
    }
}
