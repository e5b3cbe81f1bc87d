package io.github.textcat.internal.template;

import io.github.textcat.internal.template.ArgumentSource.ByName;
import io.github.textcat.internal.template.ArgumentSource.ByPosition;
import io.github.textcat.internal.template.ArgumentSource.IncludesOnly;
import io.github.textcat.internal.template.ArgumentSource.OfMethod;
import io.github.textcat.internal.value.FormatContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one call fills a template with, at one place in the template.
 *
 * @param isMessage whether a placeholder with no argument stays as written
 * @param element the element of the innermost loop
 * @param count what a # prints in the innermost plural
 */
public record Arguments(
        ArgumentSource source,
        boolean isMessage,
        FormatContext context,
        @Nullable Element element,
        String count) {

    static final Object ABSENT = new Object();

    private Arguments(ArgumentSource source, boolean isMessage, FormatContext context) {
        this(source, isMessage, context, null, "");
    }

    public static Arguments named(Map<?, ?> values, FormatContext context) {
        return new Arguments(new ByName(values), false, context);
    }

    public static Arguments indexed(@Nullable Object[] values, FormatContext context) {
        return new Arguments(new ByPosition(Arrays.asList(values)), false, context);
    }

    public static Arguments ofMessage(@Nullable Object[] values, FormatContext context) {
        return values.length == 1 && values[0] instanceof Map<?, ?> map
                ? new Arguments(new ByName(map), true, context)
                : new Arguments(new ByPosition(Arrays.asList(values)), true, context);
    }

    public static Arguments includesOnly(FormatContext context) {
        return new Arguments(new IncludesOnly(), true, context);
    }

    public static Arguments ofMethod(Signature signature, @Nullable Object[] values, FormatContext context) {
        return new Arguments(new OfMethod(signature, Arrays.asList(values)), false, context);
    }

    /** Turns a call with one record, bean or map into a call by name, if that object has one of the names. */
    Arguments adoptLone(List<Key> names) {
        Object lone = source instanceof ByPosition given ? given.lone() : null;
        return lone != null && names.stream().anyMatch(name -> PropertyPath.startsAt(lone, name))
                ? new Arguments(new ByName(lone), isMessage, context)
                : this;
    }

    Arguments inLoop(String name, Key loop) {
        return new Arguments(source, isMessage, context, new Element(name, loop, element), count);
    }

    Arguments inPlural(String printed) {
        return new Arguments(source, isMessage, context, element, printed);
    }

    /** Whether the key starts at one of the call's arguments or at a loop's element. */
    boolean gives(Key key) {
        return elementOf(key) != null || source.gives(key);
    }

    /** Whether a placeholder of a tentative type is filled. A bundle's check has made sure of all but the encodings. */
    boolean fills(Key key) {
        return (source instanceof OfMethod && !key.type().isEncoding()) || gives(key);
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

    /** The key's value, or {@link #ABSENT} if its placeholder is to stay as written. */
    @Nullable
    Object valueOf(Key key) {
        Element scope = elementOf(key);
        return scope != null ? PropertyPath.follow(scope.value, key, 1, this) : source.valueOf(key, this);
    }

    private @Nullable Element elementOf(Key key) {
        Element scope = element;
        while (scope != null && !scope.name.equals(key.root())) {
            scope = scope.outer;
        }
        return scope;
    }

    /** The type that a bundle's method declares for the object at one step of a path, or null for any other call. */
    @Nullable
    Class<?> declaredTypeAt(Key key, int step) {
        Deque<Key> keys = new ArrayDeque<>(List.of(key));
        for (Element scope = element; scope != null; scope = scope.outer) {
            if (scope.name.equals(keys.getFirst().root())) {
                keys.addFirst(scope.loop);
            }
        }
        return source instanceof OfMethod method
                ? method.signature().declaredTypes().at(List.copyOf(keys), step)
                : null;
    }

    Locale locale() {
        return context.locale();
    }

    /** The current element of a loop. Making a new one for each takes an email 6% longer. */
    static final class Element {
        final String name;
        private final Key loop;
        private final @Nullable Element outer;

        @Nullable
        Object value;

        private Element(String name, Key loop, @Nullable Element outer) {
            this.name = name;
            this.loop = loop;
            this.outer = outer;
        }
    }
}
