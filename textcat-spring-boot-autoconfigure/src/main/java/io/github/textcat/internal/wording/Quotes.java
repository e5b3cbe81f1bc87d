package io.github.textcat.internal.wording;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shortens the labels, text and lists that a message quotes. */
public final class Quotes {

    private static final int LONGEST = 100;

    private Quotes() {}

    public static String label(String label) {
        return "[" + shorten(label) + "]";
    }

    public static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    }

    public static <T> String some(Collection<T> items, Function<T, ?> name, int most) {
        return some(items.stream().map(name).toList(), most);
    }

    /** Lists the first few items, and counts the rest. */
    public static String some(Collection<?> things, int most) {
        String listed = things.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
        return things.size() > most ? listed + " and " + (things.size() - most) + " more" : listed;
    }
}
