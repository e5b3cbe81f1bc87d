package io.github.textcat.internal.value;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** One style for a {@code Date} or epoch milliseconds, in one locale. Threads can share it. */
record LegacyDateStyle(DateFormat prototype, @Nullable DateLayout layout) {

    // From 1970 to 2036, where java.util and java.time agree on every zone's offset.
    private static final long LAST_MILLIS = 2_114_000_000_000L;

    static LegacyDateStyle of(DateFormat format) {
        return new LegacyDateStyle(format, format instanceof SimpleDateFormat simple ? DateLayout.of(simple) : null);
    }

    static TimeZone timeZoneOf(ZoneId zone) {
        // JDK 17 takes a zone such as UTC+9 for GMT.
        return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
    }

    String format(Object dateOrNumber, FormatContext context) {
        long millis = DatePrinter.millisOf(dateOrNumber);
        ZoneId zone = DatePrinter.zoneFor(dateOrNumber, context);
        if (layout != null && millis >= 0 && millis < LAST_MILLIS) {
            return layout.print(LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone));
        }
        DateFormat copy = (DateFormat) prototype.clone();
        copy.setTimeZone(timeZoneOf(zone));
        return copy.format(millis);
    }
}
