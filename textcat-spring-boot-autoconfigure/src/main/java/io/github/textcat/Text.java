package io.github.textcat;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a catalog. Each call uses the latest reload and the current locale, so you can keep a {@code Text} in
 * a field.
 *
 * <pre>
 * // [welcome]
 * // Hello {name}!
 * welcome.get();                         // Hello {name}!
 * welcome.format(Map.of("name", "Ada")); // Hello Ada!
 * </pre>
 *
 * <p>A {@code Text} is immutable and thread-safe. If a reload has removed its label, its methods throw
 * {@link MissingLabelException}.
 */
public interface Text extends Supplier<String> {

    /** Returns the text as written, with its placeholders and includes unfilled. {@code toString()} returns the same. */
    @Override
    String get();

    /**
     * Fills {@code {0}} by index and {@code {}} in order, and leaves named placeholders as written. Extra arguments are
     * ignored, and a null argument prints as {@code null}.
     *
     * <p>If the only argument is a record, bean or map, it fills named placeholders instead. For that it must have at
     * least one of the names, and the entry must have no numbered placeholder.
     *
     * @throws TextCatalogException if an argument is missing or has the wrong type, or a placeholder is malformed
     */
    String format(@Nullable Object... arguments);

    /**
     * Fills named placeholders such as {@code {name}} and {@code {order.total}}, and leaves {@code {0}} and {@code {}}
     * as written. Extra arguments are ignored, and a null value prints as {@code null}.
     *
     * @throws TextCatalogException if an argument is missing or has the wrong type, or a placeholder is malformed
     */
    String format(Map<String, ?> arguments);

    /** Returns a copy that always uses this locale, for both the translation and the number and date formats. */
    Text in(Locale locale);

    /**
     * Returns a copy that prints an {@code Instant}, a {@code Date} or epoch milliseconds in this time zone. Local dates
     * and times, and values that have their own zone, are not converted.
     *
     * <p>The default implementation ignores the zone. Override it if your own {@code Text} prints times.
     */
    default Text in(ZoneId zone) {
        return this;
    }

    /**
     * Returns a copy that passes each printed argument through the escaper, after any escapers added earlier. The
     * entry's own text is never escaped. If the label ends in {@code .html}, {@link Html} arguments aren't escaped either.
     */
    Text escaping(UnaryOperator<String> escaper);

    /** Returns the file and line of the entry that {@link #get()} would return now. */
    Origin origin();
}
