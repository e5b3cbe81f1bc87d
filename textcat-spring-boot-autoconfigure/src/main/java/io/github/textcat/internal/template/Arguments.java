package io.github.textcat.internal.template;

import io.github.textcat.internal.value.FormatContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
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

    /** The arguments of a bundle's method, to which every type applies and {@code {}} is text. */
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

    Arguments with(String name, @Nullable Object value) {
        return new Arguments(named, map, indexed, new Element(name, value, element), context, required);
    }

    /** Whether the call gives the key's argument, or the start of its path. */
    boolean gives(Key key) {
        return named != null
                ? key.isNamed() && PropertyPath.startsAt(named, key)
                : !key.isNamed() && key.index() < indexed.length;
    }

    /** Whether the key starts at one of the call's arguments or at a loop's element. */
    boolean reaches(Key key) {
        return isBundleCall() || elementOf(key) != null || gives(key);
    }

    private @Nullable Element elementOf(Key key) {
        Element scope = element;
        while (scope != null && !scope.name().equals(key.root())) {
            scope = scope.outer();
        }
        return scope;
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
        Object plain = map != null && element == null && key.isNamed() ? map.get(key.name()) : null;
        return plain != null ? plain : search(key);
    }

    private @Nullable Object search(Key key) {
        Element scope = elementOf(key);
        if (scope != null) {
            return PropertyPath.follow(scope.value(), key, 1, required);
        }
        if (named instanceof Signature signature) {
            return signature.valueOf(key, indexed);
        }
        if (key.isNamed() != (named != null)) {
            return ABSENT;
        }
        if (named != null) {
            if (element != null && required && !PropertyPath.startsAt(named, key)) {
                throw new PlaceholderException(
                        key,
                        "has no argument, and the element here is called " + element.name() + ".",
                        "Start the path with " + element.name() + ", or pass the argument.");
            }
            return PropertyPath.follow(named, key, 0, required);
        }
        if (key.index() < indexed.length) {
            return indexed[key.index()];
        }
        if (required) {
            throw PlaceholderException.missing(key, indexed.length + " of them");
        }
        return ABSENT;
    }

    Locale locale() {
        return context.locale();
    }

    String escape(String printed) {
        UnaryOperator<String> escaper = context.escaper();
        return escaper == null ? printed : escaper.apply(printed);
    }

    record Element(
            String name, @Nullable Object value, @Nullable Element outer) {}
}
