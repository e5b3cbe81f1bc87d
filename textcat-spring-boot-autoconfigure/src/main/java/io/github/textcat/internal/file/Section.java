package io.github.textcat.internal.file;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label and its text, as one file has them.
 *
 * @param line the label's line
 * @param fenced whether a fence holds the text
 * @param afterText whether the label's line directly follows a line of text, other than a note's
 * @param newline the break that {@code text} uses, or null if it mixes them
 * @param fileNewline the break that the file uses, or null if it mixes them
 * @param mixed the text with the file's own breaks, kept only where they can't be worked out
 */
public record Section(
        String label,
        int line,
        boolean fenced,
        boolean afterText,
        String text,
        @Nullable String newline,
        @Nullable String fileNewline,
        @Nullable String mixed) {

    /** The same section, with the breaks that are wanted, or with the file's if that is null. */
    Section withNewline(@Nullable String wanted) {
        return wanted == null || wanted.equals(newline)
                ? this
                : new Section(
                        label,
                        line,
                        fenced,
                        afterText,
                        Lines.convert(text, newline, wanted),
                        wanted,
                        fileNewline,
                        fileNewline == null ? text : null);
    }

    /** Whether the label marks a note for people, which is an entry that no check looks at. */
    public static boolean isNote(String label) {
        return label.startsWith("#") && (label.length() == 1 || label.charAt(1) == ' ');
    }

    public boolean isNote() {
        return isNote(label);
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
