package io.github.textcat.internal.value;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Caches one value for each locale. {@link FormatLocales} limits the number of locales. Takes no lock. */
public final class PerLocale<T> {

    private static final int MOST_SHARED = 256;
    // Like the JDK's own locale data, these last as long as the JVM. They refer to no entry, context or argument.
    private static final Map<Style, PerLocale<?>> SHARED = new ConcurrentHashMap<>();

    private final Function<Locale, T> maker;
    private final Map<Locale, T> made = new ConcurrentHashMap<>();

    PerLocale(Function<Locale, T> maker) {
        this.maker = maker;
    }

    /** One cache for all placeholders of a style, so that a thousand entries don't each keep a format for each locale. */
    @SuppressWarnings("unchecked") // The kind says what a cache holds.
    public static <T> PerLocale<T> shared(String kind, String written, Function<Locale, T> maker) {
        Style style = new Style(kind, written);
        PerLocale<?> known = SHARED.getOrDefault(style, new PerLocale<>(maker));
        if (SHARED.size() < MOST_SHARED) {
            SHARED.putIfAbsent(style, known);
        }
        return (PerLocale<T>) known;
    }

    public T get(Locale locale) {
        T value = made.get(locale);
        if (value == null) {
            Locale admitted = FormatLocales.bounded(locale);
            value = requireNonNullElseGet(made.get(admitted), () -> maker.apply(admitted));
            made.putIfAbsent(admitted, value);
        }
        return value;
    }

    private record Style(String kind, String written) {}
}
