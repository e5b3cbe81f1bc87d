package io.github.textcat.internal.value;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code {d,date,::yMMMd}}: the fields that a skeleton names, in the locale's order and words. */
final class IcuDatePrinter implements ValueFormat {

    // For each field, the skeleton letters that need it. Larger fields come first, so that a date is set in order.
    private static final List<Map.Entry<ChronoField, String>> NEEDED_BY = List.of(
            Map.entry(ChronoField.YEAR, "GyuUr"),
            Map.entry(ChronoField.MONTH_OF_YEAR, "QqMLl"),
            Map.entry(ChronoField.DAY_OF_MONTH, "d"),
            Map.entry(ChronoField.EPOCH_DAY, "YwWDFgEec"),
            Map.entry(ChronoField.NANO_OF_DAY, "abBhHkKjJCmsSAzZOvVXx"));

    private static final Date BIG_BANG = Date.from(Instant.ofEpochMilli(Long.MIN_VALUE));

    private final String skeleton;
    private final PerLocale<DateFormat> format;

    IcuDatePrinter(String skeleton) {
        this.skeleton = skeleton;
        String letters = NEEDED_BY.stream().map(Map.Entry::getValue).collect(Collectors.joining());
        this.format = PerLocale.shared(
                "date skeleton", skeleton, locale -> DateFormat.getInstanceForSkeleton(skeleton, locale));
        // ICU ignores letters that it doesn't know, and counts a field's width in a byte.
        if (!skeleton.matches("[" + letters + "]{1,40}")
                || !ValueFormats.succeeds(() -> format.get(Locale.ROOT).format(Date.from(Instant.EPOCH)))) {
            throw ValueException.malformed(
                    "its date skeleton isn't valid", "Use field letters alone, as in ::yMMMd or ::jm.");
        }
    }

    @Override
    public void print(@Nullable Object value, FormatContext context, TextBuffer out) {
        try {
            ZonedDateTime time = timeOf(value, context);
            DateFormat copy = format.get(context.locale()).clone();
            copy.setTimeZone(zoneOf(time));
            if (value instanceof TemporalAccessor && copy.getCalendar() instanceof GregorianCalendar calendar) {
                // java.time has no Julian calendar before 1582.
                calendar.setGregorianChange(BIG_BANG);
            }
            out.append(copy.format(Date.from(time.toInstant())));
        } catch (RuntimeException e) {
            throw ValueException.unsuitable("a date or time with the fields that its skeleton prints", value);
        }
    }

    /** ICU has its own zone data. Where that disagrees with the JDK's, the JDK's offset is used, and is printed as GMT-8. */
    private static TimeZone zoneOf(ZonedDateTime time) {
        TimeZone named =
                TimeZone.getTimeZone(DatePrinter.timeZoneOf(time.getZone()).getID());
        int offset = time.getOffset().getTotalSeconds() * 1000;
        boolean agrees = !named.getID().equals(TimeZone.UNKNOWN_ZONE_ID)
                && named.getOffset(time.toInstant().toEpochMilli()) == offset;
        return agrees ? named : new SimpleTimeZone(offset, "GMT" + time.getOffset());
    }

    private ZonedDateTime timeOf(@Nullable Object value, FormatContext context) {
        if (value instanceof Date || value instanceof Number) {
            return Instant.ofEpochMilli(DatePrinter.millisOf(value)).atZone(DatePrinter.zoneFor(value, context));
        }
        if (!(value instanceof TemporalAccessor temporal)) {
            throw new DateTimeException("No date");
        }
        TemporalAccessor zoned = DatePrinter.zoned(temporal, context);
        if (zoned.isSupported(ChronoField.INSTANT_SECONDS)) {
            return ZonedDateTime.from(zoned);
        }
        // Missing fields aren't printed, so their values don't matter. The year must have a 29 February.
        LocalDateTime local = LocalDateTime.of(2000, 1, 1, 0, 0);
        for (Map.Entry<ChronoField, String> need : NEEDED_BY) {
            ChronoField field = need.getKey();
            if (zoned.isSupported(field)
                    || skeleton.chars().anyMatch(letter -> need.getValue().indexOf(letter) >= 0)) {
                local = local.with(field, zoned.getLong(field));
            }
        }
        return local.atZone(zoned instanceof OffsetTime time ? time.getOffset() : ZoneOffset.UTC);
    }
}
