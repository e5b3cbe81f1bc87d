package io.github.textcat.internal.value;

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
final class DatePrinter implements ValueFormat {

    private static final Map<String, FormatStyle> STYLES = Map.of(
            "", FormatStyle.MEDIUM,
            "short", FormatStyle.SHORT,
            "medium", FormatStyle.MEDIUM,
            "long", FormatStyle.LONG,
            "full", FormatStyle.FULL);

    private final String wanted;
    final PerLocale<DateStyle.Legacy> legacy;
    final PerLocale<DateStyle.Modern> modern;

    DatePrinter(boolean time, String written) {
        String type = time ? "time" : "date";
        this.wanted = "a " + type + " (java.time or Date) with every field that its style prints";
        FormatStyle style = STYLES.get(written.toLowerCase(Locale.ROOT));
        if (style == null
                && !(ValueFormats.succeeds(() -> DateTimeFormatter.ofPattern(written))
                        || ValueFormats.succeeds(() -> new SimpleDateFormat(written, Locale.ROOT)))) {
            throw ValueException.malformed(
                    "its style isn't valid", "Use short, medium, long, full or a pattern such as yyyy-MM-dd.");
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
    public String format(@Nullable Object value, FormatContext context) {
        try {
            if (value instanceof Date || value instanceof Number) {
                return legacy.get(context.locale()).format(millisOf(value), zoneFor(value, context));
            }
            if (value instanceof TemporalAccessor temporal) {
                return modern.get(context.locale()).format(zoned(temporal, context));
            }
        } catch (RuntimeException e) {
            throw ValueException.unsuitable(wanted, value);
        }
        throw ValueException.unsuitable(wanted, value);
    }

    @SuppressWarnings("JavaUtilDate") // A java.sql.Date refuses toInstant().
    static long millisOf(Object dateOrNumber) {
        return dateOrNumber instanceof Date date ? date.getTime() : ((Number) dateOrNumber).longValue();
    }

    /** A java.sql.Date or Time was made in the JVM's zone, and would show the wrong day or hour in any other. */
    static ZoneId zoneFor(Object value, FormatContext context) {
        // By name, since the java.sql module may be absent.
        for (Class<?> type = value.getClass(); type != null && type != Date.class; type = type.getSuperclass()) {
            if (type.getName().equals("java.sql.Date") || type.getName().equals("java.sql.Time")) {
                return ZoneId.systemDefault();
            }
        }
        return context.zone();
    }

    /** Adds the call's zone where a value has none: an instant needs it for its date, and long styles print it. */
    static TemporalAccessor zoned(TemporalAccessor value, FormatContext context) {
        if (value instanceof Instant instant) {
            return instant.atZone(context.zone());
        }
        if (value instanceof LocalDateTime local) {
            ZonedDateTime zoned = local.atZone(context.zone());
            // In the hour that summer time skips, a zone would move the clock.
            return zoned.toLocalDateTime().equals(local) ? zoned : local;
        }
        return value instanceof OffsetDateTime offset ? offset.toZonedDateTime() : value;
    }
}
