package io.github.textcat.internal.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a {@code java.time} value as a {@link DateTimeFormatter} does. Threads can share it. */
final class ModernDateStyle {
    private final DateTimeFormatter formatter;
    private final @Nullable DateLayout layout;
    private final boolean hasTime;

    private ModernDateStyle(DateTimeFormatter formatter, String pattern) {
        this.formatter = formatter;
        this.layout = DateLayout.of(
                pattern, formatter::format, other -> DateTimeFormatter.ofPattern(other, formatter.getLocale())::format);
        this.hasTime = layout != null && layout.hasTime();
    }

    static ModernDateStyle ofPattern(String pattern, Locale locale) {
        return new ModernDateStyle(DateTimeFormatter.ofPattern(pattern, locale), pattern);
    }

    static ModernDateStyle ofDate(FormatStyle style, Locale locale) {
        return new ModernDateStyle(
                DateTimeFormatter.ofLocalizedDate(style).withLocale(locale),
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale));
    }

    static ModernDateStyle ofTime(FormatStyle style, Locale locale) {
        return new ModernDateStyle(
                DateTimeFormatter.ofLocalizedTime(style).withLocale(locale),
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(null, style, IsoChronology.INSTANCE, locale));
    }

    void print(TemporalAccessor value, TextBuffer out) {
        LocalDateTime local = localTimeOf(value);
        if (layout != null && local != null && local.getYear() >= 1000 && local.getYear() <= 9999) {
            layout.print(local, out);
        } else {
            out.append(formatter.format(value));
        }
    }

    /** Null for a value that may lack a field of the pattern, or may be in another calendar. */
    private @Nullable LocalDateTime localTimeOf(TemporalAccessor value) {
        if (value instanceof ZonedDateTime zoned) {
            return zoned.toLocalDateTime();
        }
        return value instanceof LocalDate date && !hasTime ? date.atStartOfDay() : null;
    }
}
