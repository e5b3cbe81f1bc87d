package io.github.textcat.internal.spring.inject;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextCatalogReloader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The uses of {@code @CatalogText} on one class's fields and methods, with errors for those that can't be injected. */
final class ClassInjectionPoints {

    // Not all of org.springframework, which also contains Spring's sample applications.
    private static final List<String> FRAMEWORK = List.of(
            "java.",
            "io.github.textcat.autoconfigure.",
            "io.github.textcat.internal.",
            "org.springframework.beans.",
            "org.springframework.boot.",
            "org.springframework.context.",
            "org.springframework.core.",
            "org.springframework.web.");

    // The points that get filled, by textcat or by Spring's autowiring.
    final List<InjectionPoint> points = new ArrayList<>();
    // Those that textcat must inject when the bean is created, because Spring won't.
    final List<InjectionPoint> toSet = new ArrayList<>();
    final Failures errors = new Failures();
    private final List<InjectionPoint> onFields = new ArrayList<>();

    ClassInjectionPoints(Class<?> type) {
        Deque<Class<?>> hierarchy = new ArrayDeque<>();
        for (Class<?> level = type; level != null && mayHavePoints(level); level = level.getSuperclass()) {
            hierarchy.push(level);
        }
        for (Class<?> level : hierarchy) {
            ReflectionUtils.doWithLocalFields(level, this::inspect);
            ReflectionUtils.doWithLocalMethods(level, method -> inspect(method, type));
        }
        // A controller inherits its mappings and their parameters' annotations from its interfaces.
        for (Class<?> contract : ClassUtils.getAllInterfacesForClassAsSet(type)) {
            if (mayHavePoints(contract)) {
                for (Method method : contract.getMethods()) {
                    refuseHandler(method, type);
                }
            }
        }
    }

    /** Most beans belong to the framework. Skipping them keeps start-up fast. */
    static boolean mayHavePoints(Class<?> type) {
        String name = type.getName();
        for (String prefix : FRAMEWORK) {
            if (name.startsWith(prefix)) {
                return false;
            }
        }
        return type != TextCatalog.class && type != TextCatalogReloader.class;
    }

    static List<InjectionPoint> ofConstructors(Class<?> type) {
        List<InjectionPoint> points = new ArrayList<>();
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            points.addAll(InjectionPoint.ofParameters(constructor));
        }
        return points;
    }

    private void inspect(Field field) {
        InjectionPoint point = InjectionPoint.of(field);
        if (point == null) {
            return;
        }
        onFields.add(point);
        if (Modifier.isStatic(field.getModifiers())) {
            refuse(point, "A static field can't be injected.", "Remove static from the field.");
        } else if (!Modifier.isFinal(field.getModifiers())) {
            points.add(point);
            toSet.add(point);
        } else if (ofConstructors(field.getDeclaringClass()).stream()
                .noneMatch(other -> other.annotation().equals(point.annotation()))) {
            String action = "Annotate the constructor's parameter, or remove final. With Lombok, add this line to"
                    + " lombok.config: lombok.copyableAnnotations += " + CatalogText.class.getName();
            refuse(point, "The field is final, and no constructor parameter has its @CatalogText.", action);
        }
    }

    private void inspect(Method method, Class<?> type) {
        CatalogText onMethod = method.getAnnotation(CatalogText.class);
        List<InjectionPoint> parameters = InjectionPoint.ofParameters(method);
        if ((onMethod == null && parameters.isEmpty())
                || method.isSynthetic()
                || MethodRoles.isBundleMethod(method, type)
                || refuseHandler(method, type)
                || !method.equals(ClassUtils.getMostSpecificMethod(method, type))) {
            return;
        }
        boolean factory = MethodRoles.isFactory(method);
        if (onMethod != null && !isCopied(onMethod, method) && (factory || method.getParameterCount() != 1)) {
            String description = "Only a setter can have @CatalogText on the method itself.";
            String action = "Move the annotation to a field, or to a parameter of a constructor or @Bean method.";
            String heading = "@CatalogText on method " + type.getName() + "." + method.getName() + "()";
            errors.add(heading, new TextCatalogException(description, action));
        } else if (!factory) {
            parameters.forEach(point -> inspect(point, method));
        }
    }

    /** Reports a handler's annotated parameters, which a request or event would fill. Returns true if it has any. */
    private boolean refuseHandler(Method method, Class<?> type) {
        List<InjectionPoint> parameters = InjectionPoint.ofParameters(method);
        if (parameters.isEmpty() || !MethodRoles.isHandler(ClassUtils.getMostSpecificMethod(method, type))) {
            return false;
        }
        String description = "Text can't be injected into a method that handles requests, messages or events.";
        String action = "Move the @CatalogText parameter to the constructor, or to a field.";
        parameters.forEach(point -> refuse(point, description, action));
        return true;
    }

    private void inspect(InjectionPoint point, Method method) {
        boolean autowired =
                MethodRoles.isAutowired(method) || MethodRoles.isAutowired(method.getParameters()[point.index()]);
        if (autowired ? !Modifier.isStatic(method.getModifiers()) : point.isSettable()) {
            points.add(point);
            if (!autowired) {
                toSet.add(point);
            }
        } else if (!isCopied(point.annotation(), method)) {
            String description =
                    "Text can't be injected into this method, because Spring doesn't call it to set up the bean.";
            refuse(point, description, "Use a field, or a setter or @Autowired method that isn't static.");
        }
    }

    private void refuse(InjectionPoint point, String description, String action) {
        errors.add(point.heading(), new TextCatalogException(description, action));
    }

    private boolean isCopied(CatalogText annotation, Method method) {
        return onFields.stream()
                .anyMatch(field -> field.annotation().equals(annotation)
                        && MethodRoles.isGeneratedFor((Field) field.member(), method));
    }
}
