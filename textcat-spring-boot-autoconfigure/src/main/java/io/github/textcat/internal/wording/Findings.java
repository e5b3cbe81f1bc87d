package io.github.textcat.internal.wording;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.wording.Finding.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects findings up to a cap for each file and kind, and counts the rest, so that no input can fill the heap. */
public final class Findings {

    static final int CAP = 1000;

    private final Map<String, Map<Kind, Group>> bySource = new LinkedHashMap<>();
    private final Set<String> looselyNamed;

    public Findings() {
        this(Set.of());
    }

    /** Creates a collector that is lenient with some files, whose names only suggest that they are translations. */
    public Findings(Set<String> looselyNamed) {
        this.looselyNamed = looselyNamed;
    }

    /** Caps the hints about how the application's code uses the catalogs. */
    public static List<Finding> aboutCode(Set<Problem> hints) {
        Findings findings = new Findings();
        hints.forEach(hint -> findings.add(Kind.ABOUT_CODE, hint));
        return findings.toList();
    }

    public void add(Kind kind, Problem problem) {
        add(kind, problem.origin(), problem::message);
    }

    /** Adds a finding whose message has no line number, and so can serve as its subject. */
    public void add(Kind kind, Origin origin, Supplier<String> message) {
        add(kind, origin, "", false, message);
    }

    /** Adds a finding. One that is {@code doubtful} is a hint, whatever its kind. */
    public void add(Kind kind, Origin origin, String subject, boolean doubtful, Supplier<String> message) {
        boolean hint = doubtful || isHint(kind, origin);
        Group group = groupOf(kind, origin);
        if (group.counted++ < CAP) {
            Problem problem = new Problem(origin, message.get());
            group.kept.add(new Finding(kind, hint, problem, subject.isEmpty() ? problem.message() : subject, 1));
        } else if (group.firstDropped == null) {
            group.firstDropped = new Finding(kind, hint, new Problem(origin, ""), "", 0);
        }
    }

    /** Counts findings that come after the cap. */
    public void addUnlisted(Kind kind, Origin origin, int count) {
        if (count > 0) {
            groupOf(kind, origin).counted += count;
        }
    }

    /** Adds what another collector has already capped. */
    public void addAll(List<Finding> findings) {
        for (Finding found : findings) {
            Origin origin = found.problem().origin();
            boolean hint = isHint(found.kind(), origin);
            Finding copy = new Finding(found.kind(), hint, found.problem(), found.subject(), found.count());
            groupOf(found.kind(), origin).kept.add(copy);
        }
    }

    private boolean isHint(Kind kind, Origin origin) {
        // In a loosely named file, only what is sure to throw is a problem.
        return kind.isHint() || (looselyNamed.contains(origin.source()) && kind.compareTo(Kind.TIED) > 0);
    }

    private Group groupOf(Kind kind, Origin origin) {
        return bySource.computeIfAbsent(origin.source(), source -> new EnumMap<>(Kind.class))
                .computeIfAbsent(kind, key -> new Group());
    }

    public List<Finding> toList() {
        List<Finding> all = new ArrayList<>();
        for (Map<Kind, Group> groups : bySource.values()) {
            groups.values().forEach(group -> group.addTo(all));
        }
        return List.copyOf(all);
    }

    /** One file's findings of one kind. */
    private static final class Group {
        private final List<Finding> kept = new ArrayList<>();
        private int counted;
        private @Nullable Finding firstDropped;

        void addTo(List<Finding> all) {
            kept.sort(Comparator.comparingInt(
                    finding -> finding.problem().origin().line()));
            all.addAll(kept);
            Finding first = firstDropped;
            if (first != null) {
                String rest = (counted - CAP) + " more " + (first.hint() ? "hints" : "problems")
                        + " of this kind in this file aren't listed. Fix those above to see them.";
                all.add(new Finding(
                        first.kind(), first.hint(), new Problem(first.problem().origin(), rest), "", counted - CAP));
            }
        }
    }
}
