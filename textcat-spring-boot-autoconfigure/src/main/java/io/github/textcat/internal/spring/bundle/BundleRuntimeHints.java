package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.spring.bundle.method.DeclaredTypes;
import io.github.textcat.internal.value.Getters;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.ResolvableType;

/** Registers a bundle's proxy and all reachable getters for a native image. An overriding file may use any getter. */
record BundleRuntimeHints(ReflectionHints hints, Set<List<Object>> seen) {

    static void register(Class<?> type, RuntimeHints hints) {
        hints.proxies().registerJdkProxy(type);
        BundleRuntimeHints reachable = new BundleRuntimeHints(hints.reflection(), new HashSet<>());
        reachable.addMethods(type);
        String kotlin = type.getName() + Bundle.KOTLIN_DEFAULTS;
        hints.reflection().registerTypeIfPresent(type.getClassLoader(), kotlin, MemberCategory.INVOKE_PUBLIC_METHODS);
        for (Method method : type.getMethods()) {
            Class<?> result = ResolvableType.forMethodReturnType(method, type).toClass();
            if (result.isRecord()) {
                hints.reflection().registerType(result, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
                reachable.add(ResolvableType.forClass(result));
            }
            for (int i = 0; i < method.getParameterCount(); i++) {
                reachable.add(ResolvableType.forMethodParameter(method, i, type));
            }
        }
    }

    private void add(ResolvableType declared) {
        // Type variables of different methods all print as "?".
        if (declared.resolve() == null || !seen.add(List.of(declared.getType(), declared.toString()))) {
            return;
        }
        add(declared.getComponentType());
        Stream.of(declared.getGenerics()).forEach(this::add);
        // The rest goes by the raw class, since a type such as Node<List<T>> inside Node<T> would never end.
        Class<?> type = declared.toClass();
        ResolvableType raw = ResolvableType.forClass(type);
        add(DeclaredTypes.elementOf(raw));
        add(raw.asMap().getGeneric(1));
        if (!Getters.of(type).isEmpty()) {
            addMethods(type);
            for (Method getter : Getters.of(type).values()) {
                hints.registerMethod(getter, ExecutableMode.INVOKE);
                add(ResolvableType.forMethodReturnType(getter, type));
            }
            Stream.of(type.isSealed() ? type.getPermittedSubclasses() : new Class<?>[0])
                    .forEach(permitted -> add(ResolvableType.forClass(permitted)));
        }
    }

    private void addMethods(@Nullable Class<?> type) {
        if (type != null && !type.getName().startsWith("java.")) {
            hints.registerType(type, MemberCategory.INVOKE_DECLARED_METHODS);
            addMethods(type.getSuperclass());
            Stream.of(type.getInterfaces()).forEach(this::addMethods);
        }
    }
}
