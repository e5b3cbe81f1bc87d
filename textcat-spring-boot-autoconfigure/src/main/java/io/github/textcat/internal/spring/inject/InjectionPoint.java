package io.github.textcat.internal.spring.inject;

import io.github.textcat.spring.CatalogText;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * One use of {@code @CatalogText}.
 *
 * @param member the field, or the method or constructor that has the parameter
 * @param index the parameter's position, or -1 for a field
 */
record InjectionPoint(Member member, int index, CatalogText annotation, ResolvableType type) {

    static @Nullable InjectionPoint of(Field field) {
        CatalogText annotation = field.getAnnotation(CatalogText.class);
        return annotation == null ? null : new InjectionPoint(field, -1, annotation, ResolvableType.forField(field));
    }

    /** The point at a parameter. An annotation on a setter applies to the setter's parameter. */
    static @Nullable InjectionPoint of(Executable executable, int index) {
        CatalogText annotation = onParameter(executable, index);
        if (annotation == null && executable.getParameterCount() == 1) {
            annotation = executable.getAnnotation(CatalogText.class);
        }
        if (annotation == null) {
            return null;
        }
        ResolvableType type = ResolvableType.forType(executable.getParameters()[index].getParameterizedType());
        return new InjectionPoint(executable, index, annotation, type);
    }

    private static @Nullable CatalogText onParameter(Executable executable, int index) {
        Annotation[][] declared = executable.getParameterAnnotations();
        // A local class's constructor has hidden parameters: the outer instance first and captured variables last.
        boolean shifted = declared.length < executable.getParameterCount() && takesOuterInstance(executable);
        int position = shifted ? index - 1 : index;
        if (position >= 0 && position < declared.length) {
            for (Annotation annotation : declared[position]) {
                if (annotation instanceof CatalogText text) {
                    return text;
                }
            }
        }
        return null;
    }

    private static boolean takesOuterInstance(Executable constructor) {
        Class<?> type = constructor.getDeclaringClass();
        Method enclosing = type.getEnclosingMethod();
        return constructor.getParameterTypes()[0] == type.getEnclosingClass()
                && (enclosing == null || !Modifier.isStatic(enclosing.getModifiers()));
    }

    static List<InjectionPoint> ofParameters(Executable executable) {
        List<InjectionPoint> points = new ArrayList<>();
        for (int i = 0; i < executable.getParameterCount(); i++) {
            InjectionPoint point = of(executable, i);
            if (point != null) {
                points.add(point);
            }
        }
        return points;
    }

    /** Whether this point is a field or a setter, which can be injected again. */
    boolean isSettable() {
        return member instanceof Field || (member instanceof Method method && MethodRoles.isSetter(method));
    }

    void set(Object bean, Object value) {
        if (member instanceof Field field) {
            ReflectionUtils.makeAccessible(field);
            ReflectionUtils.setField(field, bean, value);
        } else {
            ReflectionUtils.makeAccessible((Method) member);
            ReflectionUtils.invokeMethod((Method) member, bean, value);
        }
    }

    /** The heading of an error about this point. */
    String heading() {
        return "@CatalogText on " + this;
    }

    @Override
    public String toString() {
        String owner = member.getDeclaringClass().getName();
        if (!(member instanceof Executable executable)) {
            return "field " + owner + "." + member.getName();
        }
        Parameter parameter = executable.getParameters()[index];
        return "parameter " + (parameter.isNamePresent() ? "'" + parameter.getName() + "'" : index) + " of "
                + (member instanceof Constructor
                        ? "the constructor of " + owner
                        : owner + "." + member.getName() + "()");
    }
}
