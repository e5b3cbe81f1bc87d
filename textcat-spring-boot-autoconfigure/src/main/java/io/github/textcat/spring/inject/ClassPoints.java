package io.github.textcat.spring.inject;

import io.github.textcat.spring.CatalogText;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The uses of {@code @CatalogText} on one class's fields and methods, and those that nothing could fill. */
final class ClassPoints {

    // Not all of org.springframework, where Spring's sample applications live too.
    private static final List<String> FRAMEWORK = List.of(
            "java.",
            "org.springframework.beans.",
            "org.springframework.boot.",
            "org.springframework.context.",
            "org.springframework.core.",
            "org.springframework.web.");

    private final List<TextPoint> points = new ArrayList<>();
    private final List<TextPoint> toSet = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<TextPoint> onFields = new ArrayList<>();

    ClassPoints(Class<?> type) {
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
                Stream.of(contract.getMethods()).forEach(method -> refuseHandler(method, type));
            }
        }
    }

    /** Most beans are the framework's, and passing them by keeps start-up quick. */
    static boolean mayHavePoints(Class<?> type) {
        String name = type.getName();
        for (String prefix : FRAMEWORK) {
            if (name.startsWith(prefix)) {
                return false;
            }
        }
        return true;
    }

    static List<TextPoint> ofConstructors(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors())
                .flatMap(constructor -> TextPoint.ofParameters(constructor).stream())
                .toList();
    }

    private void inspect(Field field) {
        TextPoint point = TextPoint.of(field);
        if (point == null) {
            return;
        }
        onFields.add(point);
        if (Modifier.isStatic(field.getModifiers())) {
            faults.add(new Fault(point, "A static field can't be injected.", "Remove static from the field."));
        } else if (!Modifier.isFinal(field.getModifiers())) {
            points.add(point);
            toSet.add(point);
        } else if (ofConstructors(field.getDeclaringClass()).stream()
                .noneMatch(other -> other.annotation().equals(point.annotation()))) {
            faults.add(new Fault(
                    point,
                    "The field is final, and no constructor parameter has its @CatalogText.",
                    "Annotate the constructor's parameter, or remove final. With Lombok, add this line to"
                            + " lombok.config: lombok.copyableAnnotations += " + CatalogText.class.getName()));
        }
    }

    private void inspect(Method method, Class<?> type) {
        CatalogText onMethod = method.getAnnotation(CatalogText.class);
        List<TextPoint> parameters = TextPoint.ofParameters(method);
        if ((onMethod == null && parameters.isEmpty())
                || method.isSynthetic()
                || MethodRoles.isBundleMethod(method, type)
                || refuseHandler(method, type)
                || !method.equals(ClassUtils.getMostSpecificMethod(method, type))) {
            return;
        }
        boolean factory = MethodRoles.isFactory(method);
        if (onMethod != null && !isCopied(onMethod, method) && (factory || method.getParameterCount() != 1)) {
            faults.add(new Fault(
                    "method " + type.getName() + "." + method.getName() + "()",
                    "Only a setter can have @CatalogText on the method itself.",
                    "Move the annotation to a field, or to a parameter of a constructor or @Bean method."));
        } else if (!factory) {
            parameters.forEach(point -> inspect(point, method));
        }
    }

    /** Whether it is a handler with annotated parameters, which would get their values from a request or an event. */
    private boolean refuseHandler(Method method, Class<?> type) {
        List<TextPoint> parameters = TextPoint.ofParameters(method);
        if (parameters.isEmpty() || !MethodRoles.isHandler(ClassUtils.getMostSpecificMethod(method, type))) {
            return false;
        }
        parameters.forEach(point -> faults.add(new Fault(
                point,
                "Nothing fills this method's parameters from a catalog: it handles requests, messages or events.",
                "Move the @CatalogText parameter to the constructor, or to a field.")));
        return true;
    }

    private void inspect(TextPoint point, Method method) {
        boolean autowired =
                MethodRoles.isAutowired(method) || MethodRoles.isAutowired(method.getParameters()[point.index()]);
        if (autowired ? !Modifier.isStatic(method.getModifiers()) : point.isSettable()) {
            points.add(point);
            if (!autowired) {
                toSet.add(point);
            }
        } else if (!isCopied(point.annotation(), method)) {
            faults.add(new Fault(
                    point,
                    "Nothing fills this method's parameters.",
                    "Use a setter or an @Autowired method, neither of them static, or inject a field."));
        }
    }

    private boolean isCopied(CatalogText annotation, Method method) {
        return onFields.stream()
                .anyMatch(field -> field.annotation().equals(annotation)
                        && MethodRoles.isGeneratedFor((Field) field.member(), method));
    }

    /** All that get filled, by textcat or by Spring's autowiring. */
    List<TextPoint> points() {
        return points;
    }

    /** Whether textcat must fill it when the bean is made, since Spring won't. */
    boolean mustSet(TextPoint point) {
        return toSet.contains(point);
    }

    List<Fault> faults() {
        return faults;
    }
}
