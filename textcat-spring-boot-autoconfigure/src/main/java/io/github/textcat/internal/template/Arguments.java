package io.github.textcat.internal.template;

import io.github.textcat.internal.value.FormatContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one call fills a template with.
 *
 * @param named a map, a record or a bean; or the signature that gives names to the indexed values
 * @param map the same object if it is a map. Most calls give a map, and testing for an interface is slow
 * @param element the element of the innermost loop
 * @param required false for a message, in which a placeholder with no argument stays as written
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Arguments(
        @Nullable Object named,
        @Nullable Map<?, ?> map,
        @Nullable Object[] indexed,
        @Nullable Element element,
        FormatContext context,
        boolean required) {

    static final Object ABSENT = new Object();

    private static final Object[] NONE = {};
    private static final Object[] INCLUDES_ONLY = {};

    public static Arguments named(Map<?, ?> values, FormatContext context) {
        return new Arguments(values, values, NONE, null, context, true);
    }

    public static Arguments indexed(@Nullable Object[] values, FormatContext context) {
        return new Arguments(null, null, values, null, context, true);
    }

    /** A message's arguments: a lone map is named ones, and a placeholder with no argument stays as written. */
    public static Arguments ofMessage(@Nullable Object[] values, FormatContext context) {
        Map<?, ?> named = values.length == 1 && values[0] instanceof Map<?, ?> map ? map : null;
        return new Arguments(named, named, values, null, context, false);
    }

    /** For a message with no arguments, in which everything but the includes stays as written. */
    public static Arguments includesOnly(FormatContext context) {
        return new Arguments(null, null, INCLUDES_ONLY, null, context, false);
    }

    boolean isIncludesOnly() {
        return indexed == INCLUDES_ONLY;
    }

    /** The arguments of a bundle's method, for which {@code {}} is text. */
    public static Arguments ofMethod(Signature signature, @Nullable Object[] values, FormatContext context) {
        return new Arguments(signature, null, values, null, context, true);
    }

    boolean isBundleCall() {
        return named instanceof Signature;
    }

    /** Turns a call with one record, bean or map into a call by name, if that object has one of the names. */
    Arguments adoptLone(List<Key> names) {
        Object lone = lone();
        if (lone != null) {
            for (Key name : names) {
                if (PropertyPath.startsAt(lone, name)) {
                    return new Arguments(lone, null, NONE, null, context, required);
                }
            }
        }
        return this;
    }

    @Nullable
    Object lone() {
        return named == null && indexed.length == 1 ? indexed[0] : null;
    }

    /** The same arguments inside a loop, which sets the element's value before each pass. */
    Arguments with(Element inner) {
        return new Arguments(named, map, indexed, inner, context, required);
    }

    /** Whether the key starts at one of the call's arguments or at a loop's element. */
    boolean gives(Key key) {
        if (elementOf(key) != null) {
            return true;
        }
        if (named instanceof Signature signature) {
            return signature.gives(key, indexed);
        }
        return named != null
                ? key.isNamed() && PropertyPath.startsAt(named, key)
                : !key.isNamed() && key.index() < indexed.length;
    }

    /** Whether a placeholder of an optional type is filled. Bundles have always filled every type but the encodings. */
    boolean fills(Key key) {
        return (isBundleCall() && !key.type().isEncoding()) || gives(key);
    }

    /** Whether the key's whole path leads to a value. */
    boolean finds(Key key) {
        try {
            return gives(key) && valueOf(key) != ABSENT;
        } catch (PlaceholderException e) {
            if (e.getCause() != null) {
                throw e;
            }
            return false;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Both names are interned.
    private @Nullable Element elementOf(Key key) {
        Element scope = element;
        while (scope != null && scope.name != key.root()) {
            scope = scope.outer;
        }
        return scope;
    }

    /** The type that a bundle's method declares for the object at one step of a path, or null for any other call. */
    @Nullable
    Class<?> declaredTypeAt(Key key, int step) {
        if (!(named instanceof Signature signature)) {
            return null;
        }
        Deque<Key> keys = new ArrayDeque<>(List.of(key));
        for (Element scope = element; scope != null; scope = scope.outer) {
            if (scope.name.equals(keys.getFirst().root())) {
                keys.addFirst(scope.loop);
            }
        }
        return signature.declaredTypes().at(List.copyOf(keys), step);
    }

    boolean isByName() {
        return named != null;
    }

    boolean isEmpty() {
        return named == null ? indexed.length == 0 : map != null && map.isEmpty();
    }

    boolean isMessage() {
        return !required;
    }

    /** The key's value, or {@link #ABSENT} if its placeholder is to stay as written. */
    @Nullable
    Object valueOf(Key key) {

        Element scope = elementOf(key);
        return scope != null ? PropertyPath.follow(scope.value, key, 1, this) : argumentOf(key);
    }

    private @Nullable Object argumentOf(Key key) {
        if (named instanceof Signature signature) {
            return signature.valueOf(key, this);
        }
        Object plain = map != null && key.isNamed() ? map.get(key.name()) : null;
        return plain != null ? plain : search(key);
    }

    private @Nullable Object search(Key key) {
        if (key.isNamed() != (named != null)) {
            return ABSENT;
        }
        if (named != null) {
            if (element != null && required && key.type() != PlaceholderType.IF && !PropertyPath.startsAt(named, key)) {
                throw new PlaceholderException(
                        key,
                        "has no argument. The element of this loop is called " + element.name + ".",
                        "Start the path with " + element.name + ", or pass the argument.");
            }
            return PropertyPath.follow(named, key, 0, this);
        }
        if (key.index() < indexed.length) {
            return indexed[key.index()];
        }
        if (required) {
            throw PlaceholderException.missing(
                    key, indexed.length + (indexed.length == 1 ? " argument" : " arguments"));
        }
        return ABSENT;
    }

    Locale locale() {
        return context.locale();
    }

    /** The current element of a loop. */
    static final class Element {
        private final String name;
        private final Key loop;
        private final @Nullable Element outer;

        @Nullable
        Object value;

        Element(String name, Key loop, @Nullable Element outer) {
            this.loop = loop;
            this.name = name;
            this.outer = outer;
        }
    }
}
