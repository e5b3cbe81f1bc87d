package io.github.textcat.internal.spring.inject;

import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells who calls a method: textcat, Spring's autowiring, or a framework that passes requests or events. */
final class MethodRoles {

    // By name, since web, messaging, Actuator and JAX-RS annotations needn't be on the classpath.
    private static final Pattern HANDLER =
            Pattern.compile(".*(Mapping|Listener|Handler|Operation)|ModelAttribute|InitBinder|HttpMethod|Tool");

    private MethodRoles() {}

    static boolean isSetter(Method method) {
        return method.getParameterCount() == 1
                && !Modifier.isStatic(method.getModifiers())
                && (isNamedAsSetter(method) || method.isAnnotationPresent(CatalogText.class))
                && !isFactory(method)
                && !isHandler(method);
    }

    private static boolean isNamedAsSetter(Method method) {
        String name = method.getName();
        boolean longerWord = name.length() > 3 && Character.isLowerCase(name.charAt(3));
        return name.startsWith("set") && (!longerWord || method.getReturnType() == void.class);
    }

    /** Whether the method's annotation names a bundle's label, in the interface or in a mock that copied it. */
    static boolean isBundleMethod(Method method, Class<?> type) {
        Class<?> result = method.getReturnType();
        return (Set.of(String.class, Text.class, Html.class).contains(result) || result.isRecord())
                && ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                        .map(anInterface ->
                                ReflectionUtils.findMethod(anInterface, method.getName(), method.getParameterTypes()))
                        .anyMatch(declared -> declared != null
                                && !declared.isDefault()
                                && declared.isAnnotationPresent(CatalogText.class));
    }

    static boolean isFactory(Method method) {
        return AnnotatedElementUtils.hasAnnotation(method, Bean.class);
    }

    static boolean isHandler(Method method) {
        return MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .anyMatch(annotation ->
                        HANDLER.matcher(annotation.getType().getSimpleName()).matches());
    }

    static boolean isAutowired(AnnotatedElement element) {
        MergedAnnotations annotations = MergedAnnotations.from(element);
        return annotations.isPresent(Autowired.class) || annotations.isPresent("jakarta.inject.Inject");
    }

    /** Whether the method may be a getter, wither or factory to which a record or Lombok copies the annotation. */
    static boolean isGeneratedFor(Field field, Method method) {
        return method.getParameterCount() == 0
                || method.getReturnType() == field.getDeclaringClass()
                || method.getName().equals(field.getName());
    }
}
