package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Getter;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one placeholder finds its value, for one set of {@link Names}: where it starts, and then the steps of a key such
 * as {@code order.customer.name}, through maps, records and beans.
 */
final class ValuePath {
    private static final int NO_SLOT = -1;

    final Key key;

    /** Those around the placeholder. */
    final Names names;

    /** False if no call can have a value at the start of the path. */
    final boolean mayBeGiven;

    /** The key's index, which a call by position then needn't fetch. */
    final int position;

    private final int slot;
    private final @Nullable Step firstStep;

    ValuePath(Key key, Names names) {
        this.key = key;
        this.names = names;
        this.position = key.index();
        this.mayBeGiven = names.alwaysGive(key) || !names.areComplete();

        Names.Loop loop = names.loopOf(key);
        Signature signature = names.signature();
        Signature.Start start = signature == null ? null : signature.startOf(key);
        if (loop != null) {
            this.slot = loop.slot();
            this.firstStep = stepsFrom(1);
        } else if (signature != null && start != null) {
            this.slot = signature.positions().get(start.parameter());
            this.firstStep = stepsFrom(start.step());
        } else {
            this.slot = NO_SLOT;
            this.firstStep = stepsFrom(0);
        }
    }

    private @Nullable Step stepsFrom(int first) {
        Step step = null;
        for (int number = key.steps().size() - 1; number >= first; number--) {
            step = new Step(number, key.steps().get(number), step);
        }
        return step;
    }

    /** Whether an object has the first step of a key. */
    static boolean startsAt(Object value, Key key) {
        return value instanceof Map<?, ?> map
                ? get(map, key.name()) != Arguments.ABSENT || get(map, key.root()) != Arguments.ABSENT
                : Getters.of(value.getClass()).containsKey(key.root());
    }

    /** The value, or {@link Arguments#ABSENT} if the placeholder is to stay as written. */
    @Nullable
    Object valueIn(Scope scope) {
        return slot == NO_SLOT
                ? scope.arguments.source().valueOf(this, scope.arguments)
                : follow(scope.slots[slot], scope.arguments);
    }

    /** Whether the whole path leads to a value. */
    boolean leadsToAValue(Scope scope) {
        try {
            return (names.loopOf(key) != null || scope.arguments.source().gives(key))
                    && valueIn(scope) != Arguments.ABSENT;
        } catch (PlaceholderException e) {
            if (e.getCause() != null) {
                throw e;
            }
            return false;
        }
    }

    /** A missing value is an error, except in a condition or at the start of a message's path. */
    @Nullable
    Object follow(@Nullable Object start, Arguments arguments) {
        Object value = start;
        try {
            for (Step step = firstStep; step != null; step = step.next) {
                Getter getter = step.getter;
                if (getter == null || value == null || !getter.canRead(value)) {
                    return search(value, step, arguments);
                }
                value = getter.read(value);
            }
            return value;
        } catch (ValueException e) {
            throw new PlaceholderException(key, e);
        }
    }

    /** The slow way, for maps, optionals and classes that the path has no getter for yet. */
    private @Nullable Object search(@Nullable Object start, Step first, Arguments arguments) {
        Object value = start;
        for (Step step = first; step != null; step = step.next) {
            Object holder = unwrapAll(value);
            if (holder instanceof Map<?, ?> map) {
                // A key that is spelt as the whole rest of the path, dots and all, wins.
                Object whole = get(map, restFrom(step.number));
                if (whole != Arguments.ABSENT) {
                    return whole;
                }
                value = get(map, step.name);
            } else {
                Getter getter = holder == null ? null : getterOf(holder, step, arguments);
                value = holder == null || getter == null ? Arguments.ABSENT : getter.read(holder);
            }
            if (value == Arguments.ABSENT) {
                return missing(holder, step.number, arguments);
            }
        }
        return value;
    }

    private static @Nullable Object unwrapAll(@Nullable Object value) {
        Object inside = Values.unwrap(value);
        return inside instanceof Optional ? unwrapAll(inside) : inside;
    }

    private String restFrom(int step) {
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

    private @Nullable Getter getterOf(Object holder, Step step, Arguments arguments) {
        Getter last = step.getter;
        if (last != null && last.canRead(holder)) {
            return last;
        }
        String name = step.name;
        boolean ambiguous = Getters.isAmbiguous(holder.getClass(), name);
        Class<?> declared = ambiguous ? declaredTypeAt(step.number, arguments) : null;
        Class<?> type = declared != null && Getters.of(declared).containsKey(name) ? declared : holder.getClass();
        Method method = Getters.of(type).get(name);
        if (method == null) {
            return null;
        }
        Getter getter = new Getter(holder.getClass(), method);
        if (!ambiguous && getter.mayBeKept()) {
            step.getter = getter;
        }
        return getter;
    }

    /** The type that a bundle's method declares for the object at one step, or null for any other call. */
    private @Nullable Class<?> declaredTypeAt(int step, Arguments arguments) {
        if (!(arguments.source() instanceof ArgumentSource.OfMethod method)) {
            return null;
        }
        List<Key> keys = new ArrayList<>(List.of(key));
        for (Names.Loop loop = names.loopOf(key);
                loop != null;
                loop = loop.outer().loopOf(loop.key())) {
            keys.add(0, loop.key());
        }
        return method.types().at(keys, step);
    }

    private @Nullable Object missing(@Nullable Object holder, int step, Arguments arguments) {
        boolean condition = key.type() == PlaceholderType.IF;
        if (condition && (holder == null || holder instanceof Map)) {
            return null;
        }
        if (arguments.isMessage() && !condition && step == 0) {
            return Arguments.ABSENT;
        }
        if (holder == null) {
            throw nullBefore(step);
        }
        String name = key.steps().get(step);
        if (!(holder instanceof Map<?, ?> map)) {
            throw ValueException.noProperty(holder.getClass(), name);
        }
        // Only the call's own keys are listed, since those of a map further in may be data.
        if (step == 0) {
            throw PlaceholderException.missing(key, "the names " + map.keySet());
        }
        throw new ValueException(
                "can't be read: the map has no String key '" + Quotes.shorten(name) + "'.",
                "Correct the path, or add the key.");
    }

    private ValueException nullBefore(int step) {
        Signature signature = names.signature();
        if (step == 0 && signature != null) {
            return new ValueException("can't be read: " + signature.names().get(0) + " is null.", "Pass a value.");
        }
        String path = Quotes.shorten(String.join(".", key.steps().subList(0, step)));
        return new ValueException(
                "can't be read: " + path + " is null.",
                "Give it a value, or put the placeholder inside {" + path + ",if,then{...}}.");
    }

    /** One step of the path. They are linked, as the pieces of a {@link Line} are. */
    private static final class Step {
        final int number;
        final String name;
        final @Nullable Step next;

        // The one that it last used. A race is harmless, since a getter's fields are final.
        @Nullable
        Getter getter;

        Step(int number, String name, @Nullable Step next) {
            this.number = number;
            this.name = name;
            this.next = next;
        }
    }
}
