package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.template.ArgumentSource.ByName;
import io.github.textcat.internal.template.ArgumentSource.ByPosition;
import io.github.textcat.internal.template.ArgumentSource.IncludesOnly;
import io.github.textcat.internal.template.ArgumentSource.OfMethod;
import io.github.textcat.internal.value.FormatContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one call fills a template with.
 *
 * @param isMessage whether a placeholder with no argument stays as written
 */
public record Arguments(ArgumentSource source, boolean isMessage, FormatContext context) {
    static final Object ABSENT = new Object();

    private static final Object[] NO_SLOTS = {};

    public static Arguments named(Map<?, ?> values, FormatContext context) {
        return new Arguments(new ByName(values), false, context);
    }

    public static Arguments indexed(@Nullable Object[] values, FormatContext context) {
        return new Arguments(new ByPosition(requireNonNull(values)), false, context);
    }

    public static Arguments ofMessage(@Nullable Object[] values, FormatContext context) {
        return values.length == 1 && values[0] instanceof Map<?, ?> map
                ? new Arguments(new ByName(map), true, context)
                : new Arguments(new ByPosition(values), true, context);
    }

    public static Arguments includesOnly(FormatContext context) {
        return new Arguments(new IncludesOnly(), true, context);
    }

    public static Arguments ofMethod(
            Names names, Signature.Types types, @Nullable Object[] values, FormatContext context) {
        return new Arguments(new OfMethod(names, types, values), false, context);
    }

    Names names() {
        return source instanceof OfMethod method ? method.names() : Names.DYNAMIC;
    }

    /** The values of those names. */
    @Nullable
    Object[] slots() {
        return source instanceof OfMethod method ? method.values() : NO_SLOTS;
    }

    boolean hasLone() {
        return source instanceof ByPosition given && given.lone() != null;
    }

    /** Turns a call with one record, bean or map into a call by name, if that object has one of the names. */
    Arguments adoptLone(List<Key> names) {
        Object lone = source instanceof ByPosition given ? given.lone() : null;
        if (lone != null) {
            for (Key name : names) {
                if (ValuePath.startsAt(lone, name)) {
                    return new Arguments(new ByName(lone), isMessage, context);
                }
            }
        }
        return this;
    }

    /** Whether a placeholder of a tentative type is filled, at a place with the given names. */
    boolean fills(Key key, Names names) {
        return names.alwaysFill(key) || source.gives(key);
    }
}
