package io.github.textcat.internal.value;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints a date pattern that has only common fields, without the JDK's format. It takes its names and digits from that
 * format, and is compared with it before use. Immutable.
 */
final class DateLayout {
    // A run of one letter, quoted text, a quote, or other text.
    private static final Pattern PIECE =
            Pattern.compile("(?<letter>[A-Za-z])\\1*+|'(?<quoted>(?:[^']|'')++)'|''|[^A-Za-z'\\[\\]{}#]++");
    private static final Map<String, ChronoField> FIELDS = Map.of(
            "y", ChronoField.YEAR,
            "M", ChronoField.MONTH_OF_YEAR,
            "d", ChronoField.DAY_OF_MONTH,
            "E", ChronoField.DAY_OF_WEEK,
            "a", ChronoField.AMPM_OF_DAY,
            "H", ChronoField.HOUR_OF_DAY,
            "h", ChronoField.CLOCK_HOUR_OF_AMPM,
            "m", ChronoField.MINUTE_OF_HOUR,
            "s", ChronoField.SECOND_OF_MINUTE);
    private static final LocalDateTime FIRST_PROBE = LocalDateTime.of(2009, 1, 1, 0, 5, 7);
    private static final int PROBES = 14;

    private final DateField[] parts;

    private DateLayout(List<DateField> parts) {
        this.parts = parts.toArray(new DateField[0]);
    }

    /**
     * Returns null if the pattern has other fields, or if the layout would print differently from the JDK.
     *
     * @param whole the JDK's printer for this pattern
     * @param jdk gives the JDK's printer for any other pattern
     */
    static @Nullable DateLayout of(String pattern, Printer whole, Function<String, Printer> jdk) {
        List<DateField> parts = new ArrayList<>();
        char zero = (char) (jdk.apply("d").print(FIRST_PROBE).charAt(0) - 1);
        Matcher piece = PIECE.matcher(pattern);
        for (int at = 0; at < pattern.length(); at = piece.end()) {
            DateField part = piece.region(at, pattern.length()).lookingAt() ? partOf(piece, zero, jdk) : null;
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        DateLayout layout = new DateLayout(parts);
        return layout.agreesWith(whole) ? layout : null;
    }

    private static @Nullable DateField partOf(Matcher piece, char zero, Function<String, Printer> jdk) {
        String letter = piece.group("letter");
        if (letter == null) {
            String text = requireNonNullElse(piece.group("quoted"), piece.group());
            return new Literal(text.replace("''", "'"));
        }
        ChronoField field = FIELDS.get(letter);
        int width = piece.group().length();
        if (field == null) {
            return null;
        }
        boolean named = field == ChronoField.DAY_OF_WEEK
                || field == ChronoField.AMPM_OF_DAY
                || (field == ChronoField.MONTH_OF_YEAR && width > 2);
        return named ? new Name(field, namesOf(field, piece.group(), jdk)) : new Digits(field, width, zero);
    }

    private static List<String> namesOf(ChronoField field, String letters, Function<String, Printer> jdk) {
        // After a day, since some languages have another form for a month that stands alone.
        Printer printer = jdk.apply("d|" + letters);
        List<String> names = new ArrayList<>();
        for (long value = 0; value <= field.range().getMaximum(); value++) {
            String printed = field.range().isValidValue(value) ? printer.print(FIRST_PROBE.with(field, value)) : "";
            names.add(printed.substring(printed.indexOf('|') + 1));
        }
        return names;
    }

    /** The probes cover every month and weekday, midnight and noon, and numbers of one digit and of two. */
    private boolean agreesWith(Printer jdk) {
        for (int i = 0; i < PROBES; i++) {
            long hour = i % 2 == 0 ? 0 : 11 + i % 12;
            LocalDateTime probe = FIRST_PROBE.plusDays(29L * i).plusHours(hour).plusSeconds(62L * i);
            TextBuffer printed = new TextBuffer(32);
            print(probe, printed);
            if (!jdk.print(probe).contentEquals(printed)) {
                return false;
            }
        }
        return true;
    }

    boolean hasTime() {
        return Stream.of(parts).map(DateField::field).anyMatch(field -> field != null && field.isTimeBased());
    }

    /** Prints a time whose year has four digits. */
    void print(LocalDateTime time, TextBuffer out) {
        for (DateField part : parts) {
            part.print(time, out);
        }
    }

    /** One of the JDK's formats. */
    interface Printer {
        String print(LocalDateTime time);
    }

    private interface DateField {
        default @Nullable ChronoField field() {
            return null;
        }

        void print(LocalDateTime time, TextBuffer out);
    }

    private record Literal(String text) implements DateField {
        @Override
        public void print(LocalDateTime time, TextBuffer out) {
            out.append(text);
        }
    }

    private record Name(ChronoField field, List<String> byValue) implements DateField {
        @Override
        public void print(LocalDateTime time, TextBuffer out) {
            out.append(byValue.get(time.get(field)));
        }
    }

    private record Digits(ChronoField field, int width, char zero) implements DateField {
        @Override
        public void print(LocalDateTime time, TextBuffer out) {
            boolean shortYear = field == ChronoField.YEAR && width == 2;
            out.appendDigits(shortYear ? time.getYear() % 100 : time.get(field), width, zero);
        }
    }
}
