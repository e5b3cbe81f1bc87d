package io.github.textcat.internal.file;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label and its text, as written in one file.
 *
 * @param line the label's line
 * @param fenced whether a fence holds the text
 * @param afterText whether the line directly above the label is text that is not part of a note
 * @param intended whether a note above the entry accepts it as it is
 * @param newline the line break that {@code text} uses, or null if line breaks are mixed
 * @param fileNewline the line break that the file uses, or null if line breaks are mixed
 * @param mixed the original text, kept only if mixed line breaks were converted and can't be restored
 */
public record Section(
        String label,
        int line,
        boolean fenced,
        boolean afterText,
        boolean intended,
        String text,
        @Nullable String newline,
        @Nullable String fileNewline,
        @Nullable String mixed) {

    /** Whether the label marks a note: an entry for people, which all checks ignore. */
    public static boolean isNote(String label) {
        return label.startsWith("#") && (label.length() == 1 || label.charAt(1) == ' ');
    }

    /** Whether the label is that of a note which accepts the next entry. */
    public static boolean acceptsNext(String label) {
        return label.equals("# intended") || label.startsWith("# intended:");
    }

    public boolean isNote() {
        return isNote(label);
    }

    /** Whether the checks look at its lines. A fence says that they are meant, and a note is never printed. */
    public boolean isPlain() {
        return !fenced && !isNote();
    }

    /** Whether a plain entry ends in a space or a line break. */
    public boolean endsInSpace() {
        return isPlain() && !text.isEmpty() && Lines.isBlank(text, text.length() - 1, text.length());
    }

    /** Splits text into lines, whichever line breaks its file uses. */
    public static List<String> linesOf(String text) {
        String plain = Lines.convert(text, new Lines(text).newline(), "\n");
        return text.isEmpty() ? List.of() : List.of(plain.split("\n", -1));
    }

    public String raw() {
        return fileNewline == null ? requireNonNullElse(mixed, text) : Lines.convert(text, newline, fileNewline);
    }
}
