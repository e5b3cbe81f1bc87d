package io.github.textcat.internal.value;

import static java.util.Objects.requireNonNull;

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
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** {@code {d,date,style}} and {@code {d,time,style}}, for {@code java.time} values, dates and epoch milliseconds. */
final class DatePrinter implements ValueFormat {

    // A style's position is its constant in DateFormat.
    private static final List<String> STYLES = List.of("full", "long", "medium", "short");

    private final String wanted;
    private final PerLocale<LegacyDateStyle> legacy;
    private final PerLocale<ModernDateStyle> modern;

    DatePrinter(boolean time, String written) {
        String type = time ? "time" : "date";
        this.wanted = "a " + type + " (java.time or Date) with every field that its style prints";
        int style = STYLES.indexOf(written.isEmpty() ? "medium" : written.toLowerCase(Locale.ROOT));
        if (style < 0
                && !(ValueFormats.succeeds(() -> DateTimeFormatter.ofPattern(written))
                        || ValueFormats.succeeds(() -> new SimpleDateFormat(written, Locale.ROOT)))) {
            throw ValueException.malformed(
                    "its style isn't valid",
                    "Use short, medium, long, full or a pattern such as yyyy-MM-dd. Put letters that are text in quotes, as in 'T'.");
        }
        this.legacy = PerLocale.shared(
                "legacy " + type,
                written,
                locale -> new LegacyDateStyle(legacyFormat(time, style, written, locale), locale));
        this.modern = PerLocale.shared(type, written, locale -> modernStyle(time, style, written, locale));
    }

    private static DateFormat legacyFormat(boolean time, int style, String pattern, Locale locale) {
        if (style < 0) {
            return new SimpleDateFormat(pattern, locale);
        }
        return time ? DateFormat.getTimeInstance(style, locale) : DateFormat.getDateInstance(style, locale);
    }

    private static ModernDateStyle modernStyle(boolean time, int style, String pattern, Locale locale) {
        if (style < 0) {
            return ModernDateStyle.ofPattern(pattern, locale);
        }
        FormatStyle named = FormatStyle.valueOf(STYLES.get(style).toUpperCase(Locale.ROOT));
        return time ? ModernDateStyle.ofTime(named, locale) : ModernDateStyle.ofDate(named, locale);
    }

    @Override
    public void print(@Nullable Object value, FormatContext context, TextBuffer out) {
        try {
            if (value instanceof Date || value instanceof Number) {
                legacy.get(context.locale()).print(value, context, out);
                return;
            }
            if (value instanceof TemporalAccessor temporal) {
                modern.get(context.locale()).print(zoned(temporal, context), out);
                return;
            }

        } catch (IllegalArgumentException e) {
            // A pattern is valid if either kind of format takes it, so the other may refuse it now.
            String other = value instanceof TemporalAccessor ? "a java.util.Date" : "a java.time value";
            throw new ValueException(
                    "can't print a " + requireNonNull(value).getClass().getName() + " in its pattern: " + e.getMessage()
                            + ".",
                    "Change the pattern, or pass " + other + ".");
        } catch (RuntimeException e) {
            throw ValueException.unsuitable(wanted, value);
        }
        throw ValueException.unsuitable(wanted, value);
    }

    static TimeZone timeZoneOf(ZoneId zone) {
        // JDK 17 takes a zone such as UTC+9 for GMT.
        return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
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
            // In the hour that summer time skips, the zone would move the clock. The earlier offset doesn't.
            return zoned.toLocalDateTime().equals(local)
                    ? zoned
                    : local.atZone(context.zone().getRules().getOffset(local));
        }
        return value instanceof OffsetDateTime offset ? offset.toZonedDateTime() : value;
    }
}
