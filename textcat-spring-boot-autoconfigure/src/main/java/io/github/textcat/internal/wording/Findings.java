package io.github.textcat.internal.wording;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.wording.Finding.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects findings up to a cap for each file and kind, and counts the rest, so that no input can fill the heap. */
public final class Findings {

    private static final int CAP = 1000;

    private final Map<String, Map<Kind, List<Finding>>> bySource = new LinkedHashMap<>();

    /** Files whose names only suggest that they are translations. In those, only what is sure to throw is a problem. */
    public final Set<String> looselyNamed = new HashSet<>();

    private final @Nullable Predicate<Finding> accepted;

    public Findings() {
        this(null);
    }

    /** Leaves out the findings that are accepted, before they can count towards a cap. */
    public Findings(@Nullable Predicate<Finding> accepted) {
        this.accepted = accepted;
    }

    public void add(Kind kind, Problem problem) {
        add(kind, problem.origin(), problem.message());
    }

    /** Adds a finding whose message has no line number, and so can serve as its subject. */
    public void add(Kind kind, Origin origin, String message) {
        add(kind, origin, message, message);
    }

    public void add(Kind kind, Origin origin, String subject, String message) {
        add(new Finding(kind, false, new Problem(origin, message), subject, 1));
    }

    public void addAll(List<Finding> findings) {
        for (Finding finding : findings) {
            add(finding);
        }
    }

    /** A finding that isn't marked as a hint becomes one if its kind or its file says so. */
    public void add(Finding found) {
        Kind kind = found.kind();
        String source = found.origin().source();
        boolean hint =
                found.hint() || kind.isHint() || (looselyNamed.contains(source) && kind.compareTo(Kind.TIED) > 0);
        Finding ranked = new Finding(kind, hint, found.problem(), found.subject(), found.count());
        if (accepted != null && accepted.test(ranked)) {
            return;
        }
        Map<Kind, List<Finding>> byKind = bySource.computeIfAbsent(source, any -> new EnumMap<>(Kind.class));
        List<Finding> group = byKind.computeIfAbsent(kind, any -> new ArrayList<>());
        if (group.size() < CAP) {
            group.add(ranked);
            return;
        }
        // One last finding stands for all the rest.
        Finding rest = group.size() > CAP ? group.remove(CAP) : new Finding(kind, hint, found.problem(), "", 0);
        int count = rest.count() + found.count();
        String message = "At least " + count + " more " + (rest.hint() ? "hints" : "problems")
                + " of this kind in this file aren't listed. Fix those above to see them.";
        group.add(new Finding(kind, rest.hint(), new Problem(rest.origin(), message), "", count));
    }

    public List<Finding> toList() {
        List<Finding> all = new ArrayList<>();
        for (Map<Kind, List<Finding>> groups : bySource.values()) {
            groups.values().forEach(all::addAll);
        }
        return List.copyOf(all);
    }
}
