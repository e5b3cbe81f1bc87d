package io.github.textcat.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.regex.Pattern;

/** Writes entries so that they read back the same, with a fence where one is needed. */
public final class CatalogWriter {

    private static final Pattern LABEL_LIKE = Pattern.compile("(?dm)^\uFEFF?\\[[^]\\n]+][\\s\\p{Z}\u0085]*$");

    private final StringBuilder file = new StringBuilder();
    private final Set<String> fenced;

    /** Takes the labels that get a fence even if their text reads back the same without one. */
    public CatalogWriter(Set<String> fenced) {
        this.fenced = fenced;
    }

    /** Whether a key can be the label of an entry that is not a note. */
    public static boolean canLabel(String key) {
        return !key.isEmpty()
                && !Section.isNote(key)
                && canHold(key)
                && key.chars().noneMatch(c -> c == ']' || c == '\n' || c == '\r');
    }

    /** Whether a UTF-8 catalog can store the text. NUL and unpaired surrogates can't be stored. */
    public static boolean canHold(String text) {
        return text.indexOf('\0') < 0 && UTF_8.newEncoder().canEncode(text);
    }

    /** Adds a line above the first label. A line that would parse as a label is indented. */
    public void addHeader(String line) {
        file.append(LABEL_LIKE.matcher(line).find() ? " " : "").append(line).append('\n');
    }

    /** Adds an entry whose line breaks are {@code \n}. */
    public void add(String label, String text) {
        if (Parser.fenceAt(label) >= 0
                || LABEL_LIKE.matcher(text).find()
                || text.endsWith("\n")
                || fenced.contains(label)) {
            String marker = "END";
            for (int i = 2; text.contains(marker); i++) {
                marker = "END" + i;
            }
            file.append("[%s <<%s]\n%s%s[%s]\n\n".formatted(label, marker, text, text.isEmpty() ? "" : "\n", marker));
        } else if (text.isEmpty()) {
            // A note of one line sits directly above its entry.
            file.append('[').append(label).append(Section.isNote(label) ? "]\n" : "]\n\n");
        } else {
            file.append('[').append(label).append("]\n").append(text).append("\n\n");
        }
    }

    @Override
    public String toString() {
        String content = file.toString();
        return content.endsWith("\n\n") ? content.substring(0, content.length() - 1) : content;
    }
}
