package io.github.textcat.internal.file;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows Markdown's fenced code blocks from line to line. */
public final class CodeBlocks {

    // Exactly three tildes, because longer rows are usually decoration.
    private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~~~)([^`~]*+)");

    private String opener = "";
    private String language = "";
    // The number of blocks opened so far, which identifies the current block.
    public int opened;

    public static boolean mayHaveFence(String text) {
        return text.contains("```") || text.contains("~~~");
    }

    /** Whether a text starts inside a code block: its first fence names no language, and a fence is unpaired. */
    public static boolean beginsInside(String text) {
        List<Matcher> fences =
                text.lines().map(FENCE::matcher).filter(Matcher::matches).toList();
        return fences.size() % 2 == 1 && fences.get(0).group(2).isBlank();
    }

    public void read(String line) {
        Matcher fence = mayHaveFence(line) ? FENCE.matcher(line) : null;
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

    public boolean isOpen() {
        return !opener.isEmpty();
    }

    /** Whether the last block's language has lines such as {@code [section]}. */
    public boolean hasSections() {
        return language.matches("(?i)ini|toml|conf|cnf|cfg|t?sql");
    }
}
