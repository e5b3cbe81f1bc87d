package io.github.textcat.internal.value;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One style of date in one locale, which threads can share. What its layout can't print goes to the JDK's format. */
final class DateStyle {

    private DateStyle() {}

    static TimeZone legacy(ZoneId zone) {
        // JDK 17 takes a zone such as UTC+9 for GMT.
        return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
    }

    /** For a {@code Date} or epoch milliseconds. */
    record Legacy(DateFormat prototype, @Nullable DateLayout layout) {

        // From 1970 to 2036, where java.util and java.time agree on every zone's offset.
        private static final long LAST_MILLIS = 2_114_000_000_000L;

        static Legacy of(DateFormat format, Locale locale) {
            Function<String, Function<LocalDateTime, String>> jdk =
                    pattern -> inUtc(new SimpleDateFormat(pattern, locale));
            DateLayout layout = format instanceof SimpleDateFormat simple
                    ? DateLayout.of(simple.toPattern(), jdk, inUtc(format))
                    : null;
            return new Legacy(format, layout);
        }

        private static Function<LocalDateTime, String> inUtc(DateFormat format) {
            format.setTimeZone(legacy(ZoneOffset.UTC));
            return time -> format.format(Date.from(time.toInstant(ZoneOffset.UTC)));
        }

        String format(long millis, ZoneId zone) {
            if (layout != null && millis >= 0 && millis < LAST_MILLIS) {
                return layout.print(LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone));
            }
            DateFormat copy = (DateFormat) prototype.clone();
            copy.setTimeZone(legacy(zone));
            return copy.format(millis);
        }
    }

    /** For a {@code java.time} value. */
    record Modern(DateTimeFormatter formatter, @Nullable DateLayout layout) {

        static Modern of(DateTimeFormatter formatter, String pattern) {
            Locale locale = formatter.getLocale();
            DateLayout layout = DateLayout.of(
                    pattern, other -> DateTimeFormatter.ofPattern(other, locale)::format, formatter::format);
            return new Modern(formatter, layout);
        }

        String format(TemporalAccessor value) {
            if (layout != null) {
                LocalDateTime local = value instanceof ZonedDateTime zoned
                        ? zoned.toLocalDateTime()
                        : value instanceof LocalDate date && !layout.hasTime() ? date.atStartOfDay() : null;
                if (local != null && local.getYear() >= 1000 && local.getYear() <= 9999) {
                    return layout.print(local);
                }
            }
            return formatter.format(value);
        }
    }
}
