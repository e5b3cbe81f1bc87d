package io.github.textcat.template;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code {d,date,style}} and {@code {d,time,style}}, for {@code java.time} values, dates and epoch milliseconds. */
final class DatePrinter implements Placeholder.Printer {

    private static final Map<String, FormatStyle> STYLES = Map.of(
            "", FormatStyle.MEDIUM,
            "short", FormatStyle.SHORT,
            "medium", FormatStyle.MEDIUM,
            "long", FormatStyle.LONG,
            "full", FormatStyle.FULL);

    private final Key key;
    private final String wanted;
    private final PerLocale<DateFormat> legacy;
    private final PerLocale<DateTimeFormatter> modern;

    DatePrinter(Key key, boolean time, String written) {
        this.key = key;
        this.wanted = "a " + (time ? "time" : "date") + " (java.time or Date) with every field that its style prints";
        FormatStyle style = STYLES.get(written.toLowerCase(Locale.ROOT));
        if (style != null) {
            int constant = switch (style) {
                case FULL -> DateFormat.FULL;
                case LONG -> DateFormat.LONG;
                case MEDIUM -> DateFormat.MEDIUM;
                case SHORT -> DateFormat.SHORT;
            };
            this.legacy = new PerLocale<>(locale ->
                    time ? DateFormat.getTimeInstance(constant, locale) : DateFormat.getDateInstance(constant, locale));
            this.modern = new PerLocale<>(
                    (time ? DateTimeFormatter.ofLocalizedTime(style) : DateTimeFormatter.ofLocalizedDate(style))
                            ::withLocale);
            return;
        }
        this.legacy = new PerLocale<>(locale -> new SimpleDateFormat(written, locale));
        this.modern = new PerLocale<>(locale -> DateTimeFormatter.ofPattern(written, locale));
        if (!(ValuePrinters.accepts(() -> modern.get(Locale.ROOT))
                || ValuePrinters.accepts(() -> legacy.get(Locale.ROOT)))) {
            throw PlaceholderException.malformed(
                    key, "its style isn't valid", "Use short, medium, long, full or a pattern such as yyyy-MM-dd.");
        }
    }

    @Override
    public String print(@Nullable Object value, Arguments arguments) {
        if (value instanceof TemporalAccessor temporal) {
            return arguments.escape(attempt(
                    value, () -> modern.get(arguments.locale()).format(zoned(temporal, arguments.audience()))));
        }
        if (value instanceof Date || value instanceof Number) {
            return arguments.escape(attempt(
                    value,
                    () -> print((DateFormat) legacy.get(arguments.locale()).clone(), value, arguments.audience())));
        }
        throw PlaceholderException.unsuitable(key, wanted, value);
    }

    private String attempt(Object value, Supplier<String> printer) {
        try {
            return printer.get();
        } catch (RuntimeException e) {
            throw PlaceholderException.unsuitable(key, wanted, value);
        }
    }

    /** Prints a {@code Date} or epoch milliseconds, through a format that is the caller's to change. */
    static String print(DateFormat format, Object value, Audience audience) {
        format.setTimeZone(legacy(zoneFor(value, audience)));
        return format.format(value);
    }

    static TimeZone legacy(ZoneId zone) {
        // JDK 17 takes a zone such as UTC+9 for GMT.
        return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
    }

    /** JDBC makes its dates and times of day in the JVM's zone, and they are no instants. */
    static ZoneId zoneFor(Object value, Audience audience) {
        // By name, since the java.sql module may be absent.
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("java.sql.Date") || type.getName().equals("java.sql.Time")) {
                return ZoneId.systemDefault();
            }
        }
        return audience.zone();
    }

    /** An instant has no date, and the long styles print a zone, so these take the audience's. */
    static TemporalAccessor zoned(TemporalAccessor value, Audience audience) {
        if (value instanceof Instant instant) {
            return instant.atZone(audience.zone());
        }
        if (value instanceof LocalDateTime local) {
            ZonedDateTime zoned = local.atZone(audience.zone());
            // In the hour that summer time skips, a zone would move the clock.
            return zoned.toLocalDateTime().equals(local) ? zoned : local;
        }
        return value instanceof OffsetDateTime offset ? offset.toZonedDateTime() : value;
    }
}
