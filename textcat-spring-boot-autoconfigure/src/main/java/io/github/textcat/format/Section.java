package io.github.textcat.format;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label and its text, as one file has them.
 *
 * @param line the label's line
 * @param newline the break that {@code text} uses, or null if it mixes them
 * @param fileNewline the break that the file uses, or null if it mixes them
 * @param mixed the text with the file's own breaks, kept only where they can't be worked out
 */
public record Section(
        String label,
        int line,
        String text,
        @Nullable String newline,
        @Nullable String fileNewline,
        @Nullable String mixed) {

    static Section of(String label, int line, String raw, @Nullable String fileNewline, @Nullable String wanted) {
        if (wanted == null) {
            return new Section(label, line, raw, fileNewline, fileNewline, null);
        }
        String text = Lines.convert(raw, fileNewline, wanted);
        return new Section(label, line, text, wanted, fileNewline, fileNewline == null ? raw : null);
    }

    /** Splits text that has any one file's breaks into its lines. */
    public static List<String> linesOf(String text) {
        String plain = Lines.convert(text, new Lines(text).newline(), "\n");
        return text.isEmpty() ? List.of() : List.of(plain.split("\n", -1));
    }

    public String raw() {
        return fileNewline == null ? requireNonNullElse(mixed, text) : Lines.convert(text, newline, fileNewline);
    }

    /** Finds the file's lines for offsets into the text. */
    public LineFinder lines() {
        return new LineFinder(text, line);
    }
}
