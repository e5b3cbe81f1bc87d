package io.github.textcat.template;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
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
    private final PerLocale<DateStyle.Legacy> legacy;
    private final PerLocale<DateStyle.Modern> modern;

    DatePrinter(Key key, boolean time, String written) {
        this.key = key;
        String type = time ? "time" : "date";
        this.wanted = "a " + type + " (java.time or Date) with every field that its style prints";
        FormatStyle style = STYLES.get(written.toLowerCase(Locale.ROOT));
        if (style == null
                && !(ValuePrinters.accepts(() -> DateTimeFormatter.ofPattern(written))
                        || ValuePrinters.accepts(() -> new SimpleDateFormat(written, Locale.ROOT)))) {
            throw PlaceholderException.malformed(
                    key, "its style isn't valid", "Use short, medium, long, full or a pattern such as yyyy-MM-dd.");
        }
        this.legacy = PerLocale.shared(
                "legacy " + type + " " + written,
                locale -> DateStyle.Legacy.of(
                        style == null ? new SimpleDateFormat(written, locale) : legacy(time, style, locale), locale));
        this.modern = PerLocale.shared(
                "modern " + type + " " + written,
                locale -> style == null
                        ? DateStyle.Modern.of(DateTimeFormatter.ofPattern(written, locale), written)
                        : modern(time, style, locale));
    }

    private static DateFormat legacy(boolean time, FormatStyle style, Locale locale) {
        int constant = switch (style) {
            case FULL -> DateFormat.FULL;
            case LONG -> DateFormat.LONG;
            case MEDIUM -> DateFormat.MEDIUM;
            case SHORT -> DateFormat.SHORT;
        };
        return time ? DateFormat.getTimeInstance(constant, locale) : DateFormat.getDateInstance(constant, locale);
    }

    private static DateStyle.Modern modern(boolean time, FormatStyle style, Locale locale) {
        return DateStyle.Modern.of(
                (time ? DateTimeFormatter.ofLocalizedTime(style) : DateTimeFormatter.ofLocalizedDate(style))
                        .withLocale(locale),
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        time ? null : style, time ? style : null, IsoChronology.INSTANCE, locale));
    }

    @Override
    public String print(@Nullable Object value, Arguments arguments) {
        String printed = null;
        try {
            if (value instanceof Date || value instanceof Number) {
                printed = legacy.get(arguments.locale()).format(millisOf(value), zoneFor(value, arguments.audience()));
            } else if (value instanceof TemporalAccessor temporal) {
                printed = modern.get(arguments.locale()).format(zoned(temporal, arguments.audience()));
            }
        } catch (RuntimeException e) {
            throw PlaceholderException.unsuitable(key, wanted, value);
        }
        if (printed == null) {
            throw PlaceholderException.unsuitable(key, wanted, value);
        }
        return arguments.escape(printed);
    }

    @SuppressWarnings("JavaUtilDate") // A java.sql.Date refuses toInstant().
    static long millisOf(Object dateOrNumber) {
        return dateOrNumber instanceof Date date ? date.getTime() : ((Number) dateOrNumber).longValue();
    }

    /** JDBC makes its dates and times of day in the JVM's zone, and they are no instants. */
    static ZoneId zoneFor(Object value, Audience audience) {
        // By name, since the java.sql module may be absent.
        for (Class<?> type = value.getClass(); type != null && type != Date.class; type = type.getSuperclass()) {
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
