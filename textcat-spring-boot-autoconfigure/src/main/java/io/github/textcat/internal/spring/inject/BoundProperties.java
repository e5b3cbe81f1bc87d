package io.github.textcat.internal.spring.inject;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.Constructor;
import java.lang.reflect.TypeVariable;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** Finds {@code @CatalogText} in objects that Boot binds for {@code @ConfigurationProperties}, where it stays null. */
record BoundProperties(ListableBeanFactory beans, Failures errors, Set<Class<?>> seen) {

    static void check(BeanDefinition definition, Class<?> type, ListableBeanFactory beans, Failures errors) {
        if (!AnnotatedElementUtils.hasAnnotation(type, ConfigurationProperties.class)) {
            return;
        }
        BoundProperties search = new BoundProperties(beans, errors, new HashSet<>());
        if (definition.getAttribute(BindMethod.class.getName()) == BindMethod.VALUE_OBJECT) {
            search.seen.add(type);
            search.visitConstructors(type);
        } else {
            search.visitFields(type);
        }
    }

    private void visitConstructors(Class<?> type) {
        ClassInjectionPoints.ofConstructors(type).forEach(this::refuse);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            Stream.of(constructor.getGenericParameterTypes())
                    .forEach(parameter -> visit(ResolvableType.forType(parameter), any -> true));
        }
    }

    /** A field may hold anything, so assume that Boot binds only nested classes that are not beans. */
    private void visitFields(Class<?> type) {
        Predicate<Class<?>> bound = fieldType -> fieldType.isMemberClass()
                && fieldType.getNestHost() == type.getNestHost()
                && beans.getBeanNamesForType(fieldType, true, false).length == 0;
        ReflectionUtils.doWithLocalFields(type, field -> visit(ResolvableType.forField(field), bound));
    }

    private void visit(ResolvableType declared, Predicate<Class<?>> bound) {
        Class<?> type = declared.toClass();
        if (declared.isArray()) {
            visit(declared.getComponentType(), bound);
        } else if (type.getName().startsWith("java.util.")) {
            Stream.of(declared.getGenerics())
                    .filter(element -> !(element.getType() instanceof TypeVariable))
                    .forEach(element -> visit(element, bound));
        } else if (ClassInjectionPoints.mayHavePoints(type) && bound.test(type) && seen.add(type)) {
            new ClassInjectionPoints(type).points.forEach(this::refuse);
            visitConstructors(type);
            visitFields(type);
        }
    }

    private void refuse(InjectionPoint point) {
        // With the label, since errors that read the same are listed together, under one fix.
        String description =
                "Text can't be injected here, because Boot creates this object only from @ConfigurationProperties. The label is "
                        + Quotes.label(point.annotation().value()) + ".";
        String action = "Move the @CatalogText to the bean that uses the text, or bind a Resource to textcat:"
                + point.annotation().value() + ".";
        errors.add(point.heading(), new TextCatalogException(description, action));
    }
}
