package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows a key such as {@code order.customer.name} through maps, records and beans. */
final class PropertyPath {

    private PropertyPath() {}

    static boolean startsAt(Object value, Key key) {
        return value instanceof Map<?, ?> map
                ? get(map, key.name()) != Arguments.ABSENT || get(map, key.root()) != Arguments.ABSENT
                : Getters.of(value.getClass()).containsKey(key.root());
    }

    /** Follows the steps from {@code first} on. A missing step is an error, unless it is step 0 and not required. */
    static @Nullable Object follow(@Nullable Object start, Key key, int first, boolean required) {
        List<String> steps = key.steps();
        Object value = start;
        int offset = first == 0 ? 0 : key.root().length() + 1;
        for (int step = first; step < steps.size(); step++) {
            String name = steps.get(step);
            Object holder = Values.unwrap(value);
            if (holder == null) {
                throw new PlaceholderException(
                        key,
                        "can't be read: " + Quotes.shorten(key.name().substring(0, offset - 1)) + " is null.",
                        "Give it a value, or choose a branch on something that says whether it has one.");
            }
            if (holder instanceof Map<?, ?> map) {
                Object whole = get(map, key.name().substring(offset));
                if (whole != Arguments.ABSENT) {
                    return whole;
                }
                value = get(map, name);
            } else {
                value = read(holder, name, key);
            }
            if (value == Arguments.ABSENT) {
                if (required || step > 0) {
                    throw lacking(holder, key, step);
                }
                break;
            }
            offset += name.length() + 1;
        }
        return value;
    }

    private static @Nullable Object get(Map<?, ?> map, String name) {
        try {
            Object value = map.get(name);
            return value != null || map.containsKey(name) ? value : Arguments.ABSENT;
        } catch (ClassCastException e) {
            return Arguments.ABSENT; // A sorted map whose keys aren't strings.
        }
    }

    private static @Nullable Object read(Object holder, String name, Key key) {
        Method getter = Getters.of(holder.getClass()).get(name);
        try {
            return getter == null ? Arguments.ABSENT : getter.invoke(holder);
        } catch (InvocationTargetException e) {
            throw new PlaceholderException(
                    key,
                    ValueException.thrown(
                            getter.getDeclaringClass().getName() + "." + getter.getName() + "()",
                            requireNonNull(e.getCause())));
        } catch (IllegalAccessException e) {
            throw new PlaceholderException(
                    key, "can't be read: " + e.getMessage() + ".", "Open its package to the module io.github.textcat.");
        }
    }

    private static PlaceholderException lacking(Object holder, Key key, int step) {
        String name = key.steps().get(step);
        if (!(holder instanceof Map<?, ?> map)) {
            return new PlaceholderException(key, ValueException.noProperty(holder.getClass(), name));
        }
        // Only the call's own keys are listed, since those of a map further in may be data.
        return step == 0
                ? PlaceholderException.missing(key, "the names " + map.keySet())
                : new PlaceholderException(
                        key,
                        "can't be read: the map has no String key '" + Quotes.shorten(name) + "'.",
                        "Correct the path, or add the key.");
    }
}
