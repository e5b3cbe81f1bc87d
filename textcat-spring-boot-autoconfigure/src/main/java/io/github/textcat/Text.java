package io.github.textcat;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A live handle on one entry: each call sees the latest reload and, unless fixed by {@link #in}, the current locale.
 * Handles are immutable and safe across threads. If the label has gone since the handle was made, calls throw
 * {@link MissingLabelException}.
 */
public interface Text extends Supplier<String> {

    /** Returns the text as written, with its placeholders and includes unfilled. {@code toString()} returns the same. */
    @Override
    String get();

    /**
     * Fills {@code {0}} by index and {@code {}} in order. Named placeholders stay as written, extra arguments are
     * ignored, and a null argument prints as {@code null}. A lone record, bean or map fills names instead, if it has
     * one of them and the text has no numbered placeholder.
     *
     * @throws TextCatalogException if an argument is missing or doesn't suit its placeholder, or that is malformed
     */
    String format(@Nullable Object... arguments);

    /**
     * Fills {@code {name}} and {@code {order.total}}. {@code {0}} and {@code {}} stay as written, extra arguments are ignored, and a null
     * value prints as {@code null}.
     *
     * @throws TextCatalogException if an argument is missing or doesn't suit its placeholder, or that is malformed
     */
    String format(Map<String, ?> arguments);

    /** Returns a handle fixed to a locale, for both the translation and the number and date formats. */
    Text in(Locale locale);

    /**
     * Returns a handle that prints an {@code Instant}, a {@code Date} or epoch milliseconds in a zone. Values that have
     * a zone of their own, or are local, aren't shifted. This default ignores the zone, so override it if you print times.
     */
    default Text in(ZoneId zone) {
        return this;
    }

    /**
     * Returns a handle that passes each printed argument through the escaper, after any that this handle has. The
     * entry's own text is never escaped. Nor is an {@link Html} value, if the label ends in {@code .html}.
     */
    Text escaping(UnaryOperator<String> escaper);

    /** Returns the place of the label line that {@link #get()} now reads from. */
    Origin origin();
}
