package io.github.textcat.internal.value;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one property from objects of one class. */
public record Getter(Class<?> owner, Method method) {

    /** Whether a catalog may keep this getter. That would stop another class loader, such as a plug-in's, from being unloaded. */
    public boolean mayBeKept() {
        return Objects.equals(owner.getClassLoader(), Getter.class.getClassLoader());
    }

    public @Nullable Object read(Object holder) {
        try {
            // With null, no empty array is made for each call.
            return method.invoke(holder, (Object[]) null);
        } catch (IllegalAccessException e) {
            throw ValueException.closed(method.getDeclaringClass());
        } catch (InvocationTargetException e) {
            String name = method.getDeclaringClass().getName() + "." + method.getName() + "()";
            throw ValueException.thrown(name, e.getTargetException());
        }
    }
}
