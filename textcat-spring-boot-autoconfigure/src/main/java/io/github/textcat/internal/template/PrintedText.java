package io.github.textcat.internal.template;

import io.github.textcat.internal.file.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of an entry that the compiler leaves as text, and the braces in them. */
public final class PrintedText {

    // A text with more is data. Listing its braces could fill the heap.
    private static final int MOST_BRACES = 200_000;
    private static final int LONGEST_QUOTE = 50;

    private final String text;
    private final BitSet printed = new BitSet();
    private final BitSet escapes = new BitSet();

    // Made on first use. A race at worst makes it twice.
    private volatile @Nullable BitSet quoted;

    PrintedText(String text) {
        this.text = text;
    }

    void add(int start, int end) {
        printed.set(start, end);
    }

    void addEscape(int start) {
        escapes.set(start);
    }

    /** Whether the character at an offset is text, and not a part of a placeholder. */
    public boolean has(int offset) {
        return offset >= 0 && printed.get(offset);
    }

    /** Whether an offset is between double quotes, as a JSON string has them. */
    public boolean isInQuotes(int offset) {
        BitSet known = quoted;
        if (known == null) {
            known = findQuoted();
            quoted = known;
        }
        return known.get(offset);
    }

    private BitSet findQuoted() {
        BitSet found = new BitSet();
        int start = -1;
        boolean escaped = false;
        for (int at = printed.nextSetBit(0); at >= 0; at = printed.nextSetBit(at + 1)) {
            char c = text.charAt(at);
            if (c == '"' && !escaped && start < 0) {
                start = at;
            } else if (c == '"' && !escaped) {
                found.set(start, at);
                start = -1;
            }
            escaped = c == '\\' && !escaped;
        }
        if (start >= 0) {
            found.set(start, text.length());
        }
        return found;
    }

    boolean isBlank() {
        return printed.stream().allMatch(at -> Lines.isBlank(text, at, at + 1));
    }

    public boolean hasBraces() {
        for (int at = printed.nextSetBit(0); at >= 0; at = printed.nextSetBit(at + 1)) {
            char c = text.charAt(at);
            if (c == '{' || c == '}' || c == '｛' || c == '｝') {
                return true;
            }
        }
        return false;
    }

    /** The braces in the order that they start. Full-width braces count too, because some keyboards type them. */
    public List<Braces> braces() {
        List<Braces> found = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = printed.nextSetBit(0); at >= 0; at = printed.nextSetBit(at + 1)) {
            char c = text.charAt(at);
            if (found.size() == MOST_BRACES) {
                return List.of();
            } else if (c == '{' || c == '｛') {
                open.push(found.size());
                found.add(new Braces(at, at + 1, false));
            } else if ((c == '}' || c == '｝') && open.isEmpty()) {
                found.add(new Braces(at, at + 1, false));
            } else if (c == '}' || c == '｝') {
                int start = found.get(open.getFirst()).start();
                found.set(open.pop(), new Braces(start, at + 1, escapes.get(start)));
            }
        }
        return found;
    }

    /**
     * A pair of braces and what is between them, or one brace that has no partner.
     *
     * @param escape whether it is a placeholder in doubled braces, which prints with single ones
     */
    public record Braces(int start, int end, boolean escape) {
        public boolean isLone() {
            return end == start + 1;
        }

        /** Enough to find them by: the start of a pair, or the word that a lone brace touches. */
        public String quoteFrom(String text) {
            if (!isLone()) {
                String line = text.substring(start, Math.min(end, start + LONGEST_QUOTE))
                        .split("\\R", 2)[0];
                return line.length() < end - start ? line + "..." : line;
            }
            int from = start;
            int to = end;
            while (from > 0 && start - from < LONGEST_QUOTE / 2 && !Character.isWhitespace(text.charAt(from - 1))) {
                from--;
            }
            while (to < text.length() && to - end < LONGEST_QUOTE / 2 && !Character.isWhitespace(text.charAt(to))) {
                to++;
            }
            return text.substring(from, to);
        }
    }
}
