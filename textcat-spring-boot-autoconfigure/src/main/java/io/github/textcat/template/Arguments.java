package io.github.textcat.template;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one call fills a template with: values by name or by index, a locale, and an escaper. */
public final class Arguments {

    static final Object ABSENT = new Object();

    private final @Nullable Map<?, ?> named;
    private final @Nullable Object[] indexed;
    private final Locale locale;
    private final @Nullable UnaryOperator<String> escaper;
    private final boolean required;

    private Arguments(
            @Nullable Map<?, ?> named,
            @Nullable Object[] indexed,
            Locale locale,
            @Nullable UnaryOperator<String> escaper,
            boolean required) {
        this.named = named;
        this.indexed = indexed;
        this.locale = locale;
        this.escaper = escaper;
        this.required = required;
    }

    public static Arguments named(Map<?, ?> values, Locale locale, @Nullable UnaryOperator<String> escaper) {
        return new Arguments(values, new Object[0], locale, escaper, true);
    }

    public static Arguments indexed(@Nullable Object[] values, Locale locale, @Nullable UnaryOperator<String> escaper) {
        return new Arguments(null, values, locale, escaper, true);
    }

    /** A message's arguments: a lone map is named ones, and a placeholder with no argument stays as written. */
    public static Arguments ofMessage(@Nullable Object[] values, Locale locale) {
        Map<?, ?> named = values.length == 1 && values[0] instanceof Map<?, ?> map ? map : null;
        return new Arguments(named, values, locale, null, false);
    }

    /** The key's value, or {@link #ABSENT} if its placeholder is to stay as written. */
    @Nullable
    Object valueOf(Key key) {
        if (key.isNamed() != (named != null)) {
            return ABSENT;
        }
        if (named != null) {
            Object value = named.get(key.name());
            if (value != null || named.containsKey(key.name())) {
                return value;
            }
        } else if (key.index() < indexed.length) {
            return indexed[key.index()];
        }
        if (required) {
            throw missing(key);
        }
        return ABSENT;
    }

    private PlaceholderException missing(Key key) {
        String given = named != null ? "the names " + named.keySet() : indexed.length + " of them";
        return new PlaceholderException(
                key,
                "has no argument; the call gave " + given + ".",
                "Pass the argument, or write {" + key + "} if the braces are text.");
    }

    Locale locale() {
        return locale;
    }

    String escape(String printed) {
        return escaper == null ? printed : escaper.apply(printed);
    }
}
