package io.github.textcat.check;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.catalog.CatalogFile;
import io.github.textcat.check.Finding.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects findings up to a cap for each file and kind, and counts the rest, so that no input can fill the heap. */
final class Findings {

    private static final int CAP = 1000;

    private final Map<String, Map<Kind, Sort>> bySource = new LinkedHashMap<>();
    private final Set<String> loose = new HashSet<>();

    Findings(List<CatalogFile> files) {
        for (CatalogFile file : files) {

            if (file.placement().loose()) {
                loose.add(file.source());
            }
        }
    }

    void add(Kind kind, Origin origin, Supplier<String> message) {
        add(kind, origin, "", false, message);
    }

    void add(Kind kind, Origin origin, String label, boolean doubtful, Supplier<String> message) {
        // That a loosely named file is a translation is a guess, so only what is sure to throw is a problem in it.
        boolean hint = kind.isHint() || doubtful || (loose.contains(origin.source()) && kind.compareTo(Kind.TIED) > 0);
        Sort sort = sortOf(kind, origin);
        if (sort.counted++ < CAP) {
            sort.kept.add(new Finding(kind, hint, new Problem(origin, message.get()), label, 1));
        } else if (sort.firstDropped == null) {
            sort.firstDropped = new Finding(kind, hint, new Problem(origin, ""), "", 0);
        }
    }

    /** Adds what the reader found, which it has capped already. */
    void addLostText(Problem problem) {
        sortOf(Kind.LOST_TEXT, problem.origin())
                .kept
                .add(new Finding(Kind.LOST_TEXT, loose.contains(problem.origin().source()), problem, "", 1));
    }

    private Sort sortOf(Kind kind, Origin origin) {
        return bySource.computeIfAbsent(origin.source(), source -> new EnumMap<>(Kind.class))
                .computeIfAbsent(kind, key -> new Sort());
    }

    List<Finding> toList() {
        List<Finding> all = new ArrayList<>();
        for (Map<Kind, Sort> sorts : bySource.values()) {
            sorts.values().forEach(sort -> sort.addTo(all));
        }
        return List.copyOf(all);
    }

    private static final class Sort {

        private final List<Finding> kept = new ArrayList<>();
        private int counted;
        private @Nullable Finding firstDropped;

        void addTo(List<Finding> all) {
            all.addAll(kept);
            Finding first = firstDropped;
            if (first != null) {
                String rest = (counted - CAP)
                        + " more of this sort in this file aren't listed. Mend those above to see them.";
                all.add(new Finding(
                        first.kind(), first.hint(), new Problem(first.problem().origin(), rest), "", counted - CAP));
            }
        }
    }
}
