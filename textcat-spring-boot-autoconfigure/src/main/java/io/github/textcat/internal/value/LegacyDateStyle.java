package io.github.textcat.internal.value;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a {@code Date} or epoch milliseconds as a {@link DateFormat} does. Threads can share it. */
final class LegacyDateStyle {
    // From 1970 to 2036, java.util and java.time agree on every zone's offset.
    private static final long LAST_MILLIS = 2_114_000_000_000L;

    private final DateFormat prototype;
    private final @Nullable DateLayout layout;

    LegacyDateStyle(DateFormat prototype, Locale locale) {
        this.prototype = prototype;
        this.layout = prototype instanceof SimpleDateFormat simple
                ? DateLayout.of(simple.toPattern(), inUtc(copy()), other -> inUtc(new SimpleDateFormat(other, locale)))
                : null;
    }

    private static DateLayout.Printer inUtc(DateFormat format) {
        format.setTimeZone(DatePrinter.timeZoneOf(ZoneOffset.UTC));
        return time -> format.format(Date.from(time.toInstant(ZoneOffset.UTC)));
    }

    void print(Object dateOrNumber, FormatContext context, TextBuffer out) {
        long millis = DatePrinter.millisOf(dateOrNumber);
        ZoneId zone = DatePrinter.zoneFor(dateOrNumber, context);
        if (layout != null && millis >= 0 && millis < LAST_MILLIS) {
            layout.print(LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone), out);
            return;
        }
        DateFormat copy = copy();
        copy.setTimeZone(DatePrinter.timeZoneOf(zone));
        out.append(copy.format(millis));
    }

    /** A DateFormat isn't safe across threads. */
    private DateFormat copy() {
        return (DateFormat) prototype.clone();
    }
}
