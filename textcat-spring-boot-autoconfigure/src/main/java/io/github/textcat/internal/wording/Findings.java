package io.github.textcat.internal.wording;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects the findings of every check, and judges them all in one way. A finding gets its level from its kind, is left out
 * if a note accepts it, and otherwise says how to accept it. A hint is listed once.
 *
 * <p>That happens as each is added, and not at the end. Past a cap for each file and kind they are only counted, so that
 * no input can fill the heap, and what is accepted must not count towards it.
 */
public final class Findings {

    private static final int CAP = 1000;

    private final Map<String, Map<FindingKind, List<Finding>>> bySource = new LinkedHashMap<>();
    private final Set<Problem> listedHints = new HashSet<>();

    /** Adds a finding whose message has no line number, and so can serve as its subject. */
    public void add(FindingKind kind, Owner owner, Problem problem) {
        add(kind, owner, problem, problem.message());
    }

    public void add(FindingKind kind, Owner owner, Problem problem, String subject) {
        add(kind, owner, problem, subject, 1);
    }

    /** Adds a finding that was made before its entry was known. */
    public void add(Finding found, Owner owner) {
        add(found.kind(), owner, found.problem(), found.subject(), found.count());
    }

    private void add(FindingKind kind, Owner owner, Problem problem, String subject, int count) {
        boolean acceptable = count == 1 && kind.canBeAcceptedFor(owner);
        if (acceptable && owner.intended()) {
            return;
        }
        Problem advised = acceptable
                ? new Problem(problem.origin(), problem.message() + kind.howToAccept(requireNonNull(owner.label())))
                : problem;
        keep(new Finding(kind, owner, kind.isHintFor(owner), advised, subject, count));
    }

    /** Adds what another collector has judged. */
    public void addAll(List<Finding> findings) {
        for (Finding finding : findings) {
            keep(finding);
        }
    }

    /** Leaves out these hints from now on, since they are reported elsewhere. */
    public void leaveOut(List<Finding> reported) {
        reported.forEach(finding -> listedHints.add(finding.problem()));
    }

    private void keep(Finding found) {
        if (found.hint() && listedHints.contains(found.problem())) {
            return;
        }
        Map<FindingKind, List<Finding>> byKind =
                bySource.computeIfAbsent(found.origin().source(), any -> new EnumMap<>(FindingKind.class));
        List<Finding> group = byKind.computeIfAbsent(found.kind(), any -> new ArrayList<>());
        if (group.size() < CAP) {
            group.add(found);
            listedHints.add(found.problem());
            return;
        }
        // One last finding stands for all the rest.
        Finding rest = group.size() > CAP ? group.remove(CAP) : null;
        int count = found.count() + (rest == null ? 0 : rest.count());
        Finding first = requireNonNullElse(rest, found);
        String message = "At least " + count + " more " + (first.hint() ? "hints" : "problems")
                + " of this kind in this file aren't listed. Fix those above to see them.";
        group.add(new Finding(first.kind(), Owner.NONE, first.hint(), new Problem(first.origin(), message), "", count));
    }

    public boolean isEmpty() {
        return bySource.isEmpty();
    }

    /** In no useful order, for another collector. */
    public List<Finding> toList() {
        List<Finding> all = new ArrayList<>();
        for (Map<FindingKind, List<Finding>> groups : bySource.values()) {
            groups.values().forEach(all::addAll);
        }
        return List.copyOf(all);
    }

    /** As users see them: sorted by file and line, and with whatever the settings allow as a hint. */
    public List<Finding> report(Strictness strictness) {
        if (isEmpty()) {
            return List.of();
        }
        Comparator<Origin> byPlace = Comparator.comparing(Origin::source).thenComparingInt(Origin::line);
        return toList().stream()
                .map(found -> strictness.allows(found) ? found.asHint() : found)
                .sorted(Comparator.comparing(Finding::origin, byPlace))
                .toList();
    }
}
