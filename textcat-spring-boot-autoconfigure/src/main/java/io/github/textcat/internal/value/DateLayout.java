package io.github.textcat.internal.value;

import static java.util.Objects.requireNonNullElse;

import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prints a {@code SimpleDateFormat}'s pattern if it has only common fields. It takes its month names and digits from
 * that format, and is compared with it before use. Copying the format at each call takes a message twice as long.
 */
record DateLayout(List<Part> parts, char zero) {

    private static final Pattern PIECE =
            Pattern.compile("([A-Za-z])\\1*+|'((?:[^']|'')++)'|('')|[^A-Za-z'\\[\\]{}#]++");
    // The pattern letters that a layout knows, and the field of each.
    private static final String LETTERS = "yMdEaHhms";
    private static final List<ChronoField> FIELDS = List.of(
            ChronoField.YEAR,
            ChronoField.MONTH_OF_YEAR,
            ChronoField.DAY_OF_MONTH,
            ChronoField.DAY_OF_WEEK,
            ChronoField.AMPM_OF_DAY,
            ChronoField.HOUR_OF_DAY,
            ChronoField.CLOCK_HOUR_OF_AMPM,
            ChronoField.MINUTE_OF_HOUR,
            ChronoField.SECOND_OF_MINUTE);
    private static final LocalDateTime FIRST = LocalDateTime.of(2009, 1, 1, 0, 5, 7);

    /** Returns null if the pattern has other fields, or if the layout would print differently from the JDK. */
    static @Nullable DateLayout of(SimpleDateFormat format) {
        String pattern = format.toPattern();
        List<Part> parts = new ArrayList<>();
        Matcher piece = PIECE.matcher(pattern);
        for (int at = 0; at < pattern.length(); at = piece.end()) {
            if (!piece.region(at, pattern.length()).lookingAt()
                    || (piece.group(1) != null && !LETTERS.contains(piece.group(1)))) {
                return null;
            }
            parts.add(partOf(piece, format));
        }
        DateLayout layout =
                new DateLayout(parts, (char) (jdk(format, "d", FIRST).charAt(0) - 1));
        // Every month and day of the week, midnight and noon, and numbers of one digit and of two.
        for (int i = 0; i < 14; i++) {
            LocalDateTime probe = FIRST.plusDays(29L * i)
                    .plusHours(i % 2 == 0 ? 0 : 11L + i % 12)
                    .plusSeconds(62L * i);
            if (!layout.print(probe).equals(jdk(format, pattern, probe))) {
                return null;
            }
        }
        return layout;
    }

    private static String jdk(SimpleDateFormat format, String pattern, LocalDateTime time) {
        SimpleDateFormat copy = (SimpleDateFormat) format.clone();
        copy.applyPattern(pattern);
        copy.setTimeZone(LegacyDateStyle.timeZoneOf(ZoneOffset.UTC));
        return copy.format(Date.from(time.toInstant(ZoneOffset.UTC)));
    }

    private static Part partOf(MatchResult piece, SimpleDateFormat format) {
        if (piece.group(1) == null) {
            String literal = requireNonNullElse(piece.group(2), piece.group()).replace("''", "'");
            return new Part(null, 0, List.of(literal));
        }
        ChronoField field = FIELDS.get(LETTERS.indexOf(piece.group(1)));
        int width = piece.group().length();
        if (!(field == ChronoField.DAY_OF_WEEK
                || field == ChronoField.AMPM_OF_DAY
                || (field == ChronoField.MONTH_OF_YEAR && width > 2))) {
            return new Part(field, width, List.of());
        }
        // Printed after a day, since some languages have another form for a month that stands alone.
        String pattern = "d|" + piece.group();
        List<String> names = new ArrayList<>();
        for (long value = 0; value <= field.range().getMaximum(); value++) {
            boolean valid = field.range().isValidValue(value);
            names.add(valid ? jdk(format, pattern, FIRST.with(field, value)).split("\\|", 2)[1] : "");
        }
        return new Part(field, width, names);
    }

    /** Prints a time whose year has four digits. */
    String print(LocalDateTime time) {
        StringBuilder printed = new StringBuilder(32);
        for (Part part : parts) {
            ChronoField field = part.field();
            int value = field == null ? 0 : time.get(field);
            if (!part.names().isEmpty()) {
                printed.append(part.names().get(value));
                continue;
            }
            value = field == ChronoField.YEAR && part.width() == 2 ? value % 100 : value;
            String digits = Integer.toString(value);
            for (int i = Math.min(0, digits.length() - part.width()); i < digits.length(); i++) {
                printed.append(i < 0 ? zero : (char) (zero + digits.charAt(i) - '0'));
            }
        }
        return printed.toString();
    }

    /** A field that prints as a number or a name. With no field, it is the literal text in {@code names}. */
    record Part(@Nullable ChronoField field, int width, List<String> names) {}
}
