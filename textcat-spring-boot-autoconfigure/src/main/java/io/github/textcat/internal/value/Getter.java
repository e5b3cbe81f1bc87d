package io.github.textcat.internal.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads one property from objects of one class. It uses a method handle, which is faster to call than a {@link Method}. */
public final class Getter {
    // The values are JDK types, so this cache doesn't keep textcat's class loader alive.
    private static final ClassValue<Map<Method, MethodHandle>> HANDLES = new ClassValue<>() {
        @Override
        protected Map<Method, MethodHandle> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Class<?> owner;
    private final Method method;
    private final MethodHandle handle;

    public Getter(Class<?> owner, Method method) {
        this.owner = owner;
        this.method = method;
        this.handle = HANDLES.get(owner).computeIfAbsent(method, Getter::handleOf);
    }

    private static MethodHandle handleOf(Method method) {
        try {
            return MethodHandles.publicLookup().unreflect(method).asType(MethodType.genericMethodType(1));
        } catch (IllegalAccessException e) {
            throw ValueException.closed(method.getDeclaringClass());
        }
    }

    /** Whether a catalog may keep this getter. That would stop another class loader, such as a plug-in's, from being unloaded. */
    public boolean mayBeKept() {
        return Objects.equals(owner.getClassLoader(), Getter.class.getClassLoader());
    }

    public boolean canRead(Object holder) {
        return holder.getClass() == owner;
    }

    public @Nullable Object read(Object holder) {
        try {
            return handle.invokeExact(holder);
        } catch (Throwable e) {
            throw ValueException.thrown(method.getDeclaringClass().getName() + "." + method.getName() + "()", e);
        }
    }
}
