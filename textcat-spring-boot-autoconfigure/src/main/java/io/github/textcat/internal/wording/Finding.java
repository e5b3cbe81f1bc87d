package io.github.textcat.internal.wording;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import java.util.List;

/**
 * A problem or a hint, with what the log needs to rank and group it. Checks make them with {@link Findings}.
 *
 * @param subject what identifies the finding after an edit has moved its lines. For the kinds that are listed together on one line, it is the label
 * @param count the number of findings that it stands for: more than one where a file has too many to list
 */
public record Finding(FindingKind kind, Owner owner, boolean hint, Problem problem, String subject, int count) {

    /** A finding that is about no entry, and stays as it is given. */
    public static Finding of(FindingKind kind, Problem problem, String subject) {
        return new Finding(kind, Owner.NONE, kind.isHintFor(Owner.NONE), problem, subject, 1);
    }

    public Origin origin() {
        return problem.origin();
    }

    /** Equal for the same finding before and after an edit. */
    public List<Object> identity() {
        return List.of(kind, origin().source(), subject);
    }

    /** The same finding, with some words before its message. */
    public Finding introducedBy(String start) {
        return new Finding(kind, owner, hint, new Problem(origin(), start + problem.message()), start + subject, count);
    }

    Finding asHint() {
        return new Finding(kind, owner, true, problem, subject, count);
    }

    /** Only the hints, or only the others. */
    public static List<Problem> problemsOf(List<Finding> findings, boolean hints) {
        return findings.stream()
                .filter(found -> found.hint == hints)
                .map(Finding::problem)
                .toList();
    }
}
