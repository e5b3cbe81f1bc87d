package io.github.textcat.internal.check;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows Markdown's fenced code blocks from line to line. */
final class CodeBlocks {

    // Three tildes exactly, since longer rows are waves and underlines.
    private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~~~)([^`~]*+)");

    private String opener = "";
    private String language = "";
    private int opened;

    static boolean mayBeIn(String text) {
        return text.contains("```") || text.contains("~~~");
    }

    /** Whether a text reads as the rest of a block: its first fence is bare, and has no partner. */
    static boolean beginsInside(String text) {
        List<Matcher> fences =
                text.lines().map(FENCE::matcher).filter(Matcher::matches).toList();
        return fences.size() % 2 == 1 && fences.get(0).group(2).isBlank();
    }

    void read(String line) {
        Matcher fence = mayBeIn(line) ? FENCE.matcher(line) : null;
        if (fence == null || !fence.matches()) {
            return;
        }
        String marks = fence.group(1);
        if (isOpen() && fence.group(2).isBlank() && marks.startsWith(opener)) {
            opener = "";
        } else if (!isOpen() || marks.equals(opener)) {
            opener = marks;
            language = fence.group(2).strip();
            opened++;
        }
    }

    boolean isOpen() {
        return !opener.isEmpty();
    }

    /** Whether the last block is in a language that has lines in brackets. */
    boolean hasSections() {
        return language.matches("(?i)ini|toml|conf|cnf|cfg|t?sql");
    }

    /** How many blocks have been opened, which tells one from the next. */
    int opened() {
        return opened;
    }
}
