package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Getter;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.Method;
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

    /** Follows the steps from {@code first} on. A missing value is an error, except in a condition or at the start of a message's path. */
    static @Nullable Object follow(@Nullable Object start, Key key, int first, Arguments arguments) {
        Object value = start;
        @Nullable Getter[] getters = key.getters();
        try {
            for (int step = first; step < getters.length; step++) {
                Getter getter = getters[step];
                if (getter == null || value == null || value.getClass() != getter.owner()) {
                    return search(value, key, step, arguments);
                }
                value = getter.read(value);
            }
            return value;
        } catch (ValueException e) {
            throw new PlaceholderException(key, e);
        }
    }

    /** The slow way, for maps, optionals and classes that the key has no getter for yet. */
    private static @Nullable Object search(@Nullable Object start, Key key, int first, Arguments arguments) {
        Object value = start;
        for (int step = first; step < key.steps().size(); step++) {
            Object holder = Values.unwrap(value);
            // A map key that is spelt as the whole rest of the path, dots and all, wins.
            Object whole = holder instanceof Map<?, ?> map ? get(map, restOf(key, step)) : Arguments.ABSENT;
            if (whole != Arguments.ABSENT) {
                return whole;
            }
            value = holder == null ? Arguments.ABSENT : read(holder, key, step, arguments);
            if (value == Arguments.ABSENT) {
                return missing(holder, key, step, arguments);
            }
        }
        return value;
    }

    private static String restOf(Key key, int step) {
        return step == 0
                ? key.name()
                : String.join(".", key.steps().subList(step, key.steps().size()));
    }

    private static @Nullable Object get(Map<?, ?> map, String name) {
        try {
            Object value = map.get(name);
            return value != null || map.containsKey(name) ? value : Arguments.ABSENT;
        } catch (ClassCastException e) {
            return Arguments.ABSENT; // A sorted map whose keys aren't strings.
        }
    }

    private static @Nullable Object read(Object holder, Key key, int step, Arguments arguments) {
        if (holder instanceof Map<?, ?> map) {
            return get(map, key.steps().get(step));
        }
        String name = key.steps().get(step);
        boolean ambiguous = Getters.isAmbiguous(holder.getClass(), name);
        Class<?> declared = ambiguous ? arguments.declaredTypeAt(key, step) : null;
        Class<?> type = declared != null && Getters.of(declared).containsKey(name) ? declared : holder.getClass();
        Method method = Getters.of(type).get(name);
        Getter getter = method == null ? null : new Getter(holder.getClass(), method);
        if (getter != null && !ambiguous && getter.mayBeKept()) {
            // A race is harmless, since a getter's fields are final.
            key.getters()[step] = getter;
        }
        return getter == null ? Arguments.ABSENT : getter.read(holder);
    }

    private static @Nullable Object missing(@Nullable Object holder, Key key, int step, Arguments arguments) {
        if (key.type() == PlaceholderType.IF && (holder == null || holder instanceof Map)) {
            return null;
        }
        if (arguments.isMessage() && key.type() != PlaceholderType.IF && step == 0) {
            return Arguments.ABSENT;
        }
        String name = key.steps().get(step);
        if (holder == null) {
            String path = Quotes.shorten(String.join(".", key.steps().subList(0, step)));
            throw new ValueException(
                    "can't be read: " + path + " is null.",
                    "Give it a value, or put the placeholder inside {" + path + ",if,then{...}}.");
        }
        if (!(holder instanceof Map<?, ?> map)) {
            throw ValueException.noProperty(holder.getClass(), name);
        }
        // Only the call's own keys are listed, since those of a map further in may be data.
        throw step == 0
                ? PlaceholderException.missing(key, "the names " + map.keySet())
                : new ValueException(
                        "can't be read: the map has no String key '" + Quotes.shorten(name) + "'.",
                        "Correct the path, or add the key.");
    }
}
