package io.github.textcat.internal.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads one property from objects of one class, through a method handle, which is faster to call than a method. */
public record Getter(Class<?> owner, Method method, MethodHandle handle) {

    // The values are JDK types, so this cache doesn't keep textcat's class loader alive.
    private static final ClassValue<Map<String, MethodHandle>> HANDLES = new ClassValue<>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** Returns null if the class has no such property. */
    public static @Nullable Getter of(Class<?> owner, String property) {
        Method method = Getters.of(owner).get(property);
        return method == null
                ? null
                : new Getter(owner, method, HANDLES.get(owner).computeIfAbsent(property, name -> handleOf(method)));
    }

    private static MethodHandle handleOf(Method method) {
        try {
            return MethodHandles.publicLookup().unreflect(method).asType(MethodType.genericMethodType(1));
        } catch (IllegalAccessException e) {
            throw new ValueException(
                    "can't be read: " + e.getMessage() + ".", "Open its package to the module io.github.textcat.");
        }
    }

    /** Whether a catalog may keep this getter. That would stop another class loader, such as a plug-in's, from being unloaded. */
    public boolean mayBeKept() {
        return Objects.equals(owner.getClassLoader(), Getter.class.getClassLoader());
    }

    public @Nullable Object read(Object holder) {
        try {
            return handle.invokeExact(holder);
        } catch (Throwable e) {
            throw ValueException.thrown(method.getDeclaringClass().getName() + "." + method.getName() + "()", e);
        }
    }
}
