package io.github.textcat.internal.value;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads one property from objects of one class, through a method handle, which is faster to call than a method.
 * A compiled entry keeps its getters, so they refer to the class weakly. The class itself keeps the handle alive.
 */
public record Getter(WeakReference<Class<?>> owner, String property, WeakReference<MethodHandle> handle) {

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
        if (method == null) {
            return null;
        }
        MethodHandle handle = HANDLES.get(owner).computeIfAbsent(property, name -> handleOf(method));
        return new Getter(new WeakReference<>(owner), property, new WeakReference<>(handle));
    }

    private static MethodHandle handleOf(Method method) {
        try {
            return MethodHandles.publicLookup().unreflect(method).asType(MethodType.genericMethodType(1));
        } catch (IllegalAccessException e) {
            throw new ValueException(
                    "can't be read: " + e.getMessage() + ".", "Open its package to the module io.github.textcat.");
        }
    }

    public boolean fits(Object holder) {
        return owner.get() == holder.getClass();
    }

    public @Nullable Object read(Object holder) {
        try {
            return requireNonNull(handle.get()).invokeExact(holder);
        } catch (Throwable e) {
            Method method = requireNonNull(Getters.of(holder.getClass()).get(property));
            throw ValueException.thrown(method.getDeclaringClass().getName() + "." + method.getName() + "()", e);
        }
    }
}
