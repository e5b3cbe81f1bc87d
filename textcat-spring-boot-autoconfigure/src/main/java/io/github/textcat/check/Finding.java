package io.github.textcat.check;

import io.github.textcat.Problem;
import java.util.List;

/**
 * A problem or a hint, with what the log needs to rank and group it.
 *
 * @param label the label that a {@link Kind#LACKS} finding is about, and otherwise empty
 * @param count how many it stands for: more than one where a file has too many to list
 */
public record Finding(Kind kind, boolean hint, Problem problem, String label, int count) {

    public static Finding aboutBundle(Problem hint) {
        return new Finding(Kind.UNUSED, true, hint, "", 1);
    }

    public static List<Problem> problems(List<Finding> findings, boolean hints) {
        return findings.stream()
                .filter(finding -> finding.hint == hints)
                .map(Finding::problem)
                .toList();
    }

    /** The families of findings, the worst first. */
    public enum Kind {
        MALFORMED,
        NO_ICU,
        TIED,
        LOST_TEXT,
        OTHER_PLACEHOLDERS,
        ONLY_TRANSLATED,
        LACKS,
        // The rest are always hints.
        CUT,
        MISNAMED,
        LEAKED,
        DOUBTFUL_PLACEHOLDER,
        UNUSED,
        EMPTY,
        UNREAD,
        SHARED;

        boolean isHint() {
            return compareTo(CUT) >= 0;
        }
    }
}
