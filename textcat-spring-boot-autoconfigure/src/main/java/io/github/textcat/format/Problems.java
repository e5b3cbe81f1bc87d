package io.github.textcat.format;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Collects one file's problems up to a cap, and counts the rest, so that no input can fill the heap with them. */
public final class Problems {

    private static final int CAP = 1000;
    private static final int LONGEST_QUOTE = 100;

    private final String source;
    private final List<Problem> kept = new ArrayList<>();
    private int dropped;
    private int firstDroppedLine;

    public Problems(String source) {
        this.source = source;
    }

    /** A label in brackets, cut to a length that suits a message. */
    public static String quote(String label) {
        return "[" + shorten(label) + "]";
    }

    public static String shorten(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    /** Lists the first few of some things, and counts the rest. */
    public static String some(Collection<?> things, int most) {
        String listed = things.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
        return things.size() > most ? listed + " and " + (things.size() - most) + " more" : listed;
    }

    public void add(int line, Supplier<String> message) {
        if (kept.size() < CAP) {
            kept.add(new Problem(new Origin(source, line), message.get()));
        } else if (dropped++ == 0) {
            firstDroppedLine = line;
        }
    }

    public List<Problem> toList() {
        List<Problem> all = new ArrayList<>(kept);
        all.sort(Comparator.comparingInt(problem -> problem.origin().line()));
        if (dropped > 0) {
            String rest = dropped + " more problems in this file aren't listed. Mend those above to see them.";
            all.add(new Problem(new Origin(source, firstDroppedLine), rest));
        }
        return List.copyOf(all);
    }
}
