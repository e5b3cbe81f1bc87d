package io.github.textcat.format;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Collects one file's problems up to a cap, and counts the rest, so that no input can fill the heap with them. */
final class Problems {

    private static final int CAP = 1000;

    private final String source;
    private final List<Problem> kept = new ArrayList<>();
    private int dropped;
    private int firstDroppedLine;

    Problems(String source) {
        this.source = source;
    }

    void add(int line, Supplier<String> message) {
        if (kept.size() < CAP) {
            kept.add(new Problem(new Origin(source, line), message.get()));
        } else if (dropped++ == 0) {
            firstDroppedLine = line;
        }
    }

    List<Problem> toList() {
        List<Problem> all = new ArrayList<>(kept);
        all.sort(Comparator.comparingInt(problem -> problem.origin().line()));
        if (dropped > 0) {
            String rest = dropped + " more problems in this file aren't listed. Mend those above to see them.";
            all.add(new Problem(new Origin(source, firstDroppedLine), rest));
        }
        return List.copyOf(all);
    }
}
