package io.github.textcat.spring.inject;

import io.github.textcat.spring.CatalogText;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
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

    private final List<Point> points = new ArrayList<>();
    private final List<Point> toSet = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Set<CatalogText> onFields = new HashSet<>();

    ClassPoints(Class<?> type) {
        Deque<Class<?>> hierarchy = new ArrayDeque<>();
        for (Class<?> level = type; level != null && mayHavePoints(level); level = level.getSuperclass()) {
            hierarchy.push(level);
        }
        for (Class<?> level : hierarchy) {
            ReflectionUtils.doWithLocalFields(level, this::inspect);
            ReflectionUtils.doWithLocalMethods(level, method -> inspect(method, type));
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

    static List<Point> ofConstructors(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors())
                .flatMap(constructor -> Point.ofParameters(constructor).stream())
                .toList();
    }

    private void inspect(Field field) {
        Point point = Point.of(field);
        if (point == null) {
            return;
        }
        onFields.add(point.annotation());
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
        List<Point> parameters = Point.ofParameters(method);
        if ((onMethod == null && parameters.isEmpty())
                || method.isSynthetic()
                || !method.equals(ClassUtils.getMostSpecificMethod(method, type))) {
            return;
        }
        boolean factory = AnnotatedElementUtils.hasAnnotation(method, Bean.class);
        // Records and Lombok copy a field's annotation to its accessors.
        if (onMethod != null && !onFields.contains(onMethod) && (factory || method.getParameterCount() != 1)) {
            faults.add(new Fault(
                    "method " + type.getName() + "." + method.getName() + "()",
                    "Only a setter, with one parameter, can have @CatalogText on the method.",
                    "Move the annotation to a parameter."));
        } else if (!factory) {
            parameters.forEach(point -> inspect(point, method));
        }
    }

    private void inspect(Point point, Method method) {
        boolean autowired = isAutowired(method) || isAutowired(method.getParameters()[point.index()]);
        if (autowired || point.isSettable()) {
            points.add(point);
            if (!autowired) {
                toSet.add(point);
            }
        } else if (!onFields.contains(point.annotation())) {
            faults.add(new Fault(
                    point,
                    "Nothing fills this method's parameters.",
                    "Make it a setter that isn't static, annotate it with @Autowired, or inject a field."));
        }
    }

    private static boolean isAutowired(AnnotatedElement element) {
        MergedAnnotations annotations = MergedAnnotations.from(element);
        return annotations.isPresent(Autowired.class) || annotations.isPresent("jakarta.inject.Inject");
    }

    /** All that get filled, by textcat or by Spring's autowiring. */
    List<Point> points() {
        return points;
    }

    /** Whether textcat must fill it when the bean is made, since Spring won't. */
    boolean mustSet(Point point) {
        return toSet.contains(point);
    }

    List<Fault> faults() {
        return faults;
    }
}
