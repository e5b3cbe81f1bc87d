package io.github.textcat.internal.wording;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A problem or a hint, with what the log needs to rank and group it.
 *
 * @param subject what identifies the finding after an edit has moved its lines. For the kinds that are listed together on one line, it is the label
 * @param count the number of findings that it stands for: more than one where a file has too many to list
 */
public record Finding(Kind kind, boolean hint, Problem problem, String subject, int count) {

    public Origin origin() {
        return problem.origin();
    }

    /** Equal for the same finding before and after an edit. */
    public List<Object> identity() {
        return List.of(kind, origin().source(), subject);
    }

    /** Whether it only counts the findings that a file has too many of to list. */
    public boolean isRemainder() {
        return subject.isEmpty();
    }

    /** Sorts by file and line. */
    public static List<Finding> sorted(Stream<Finding> findings) {
        Comparator<Origin> byPlace = Comparator.comparing(Origin::source).thenComparingInt(Origin::line);
        return findings.sorted(Comparator.comparing(Finding::origin, byPlace)).toList();
    }

    /** Only the hints, or only the others. */
    public static List<Problem> problemsOf(List<Finding> findings, boolean hints) {
        return findings.stream()
                .filter(found -> found.hint == hints)
                .map(Finding::problem)
                .toList();
    }

    /** The kinds of finding, the worst first. */
    public enum Kind {
        TENANT_REJECTED,
        MALFORMED,
        NO_ICU,
        TIED,
        CLOSED_CATALOG,
        LOST_TEXT,
        ORIGINAL_DIFFERS,
        OTHER_PLACEHOLDERS,
        ONLY_TRANSLATED,
        MISSING_LABEL,
        // The rest are always hints.
        ACCIDENTAL_LABEL,
        MISPLACED_NOTE,
        BAD_INCLUDE,
        OVERRIDE,
        OVERRIDE_UNTRANSLATED,
        MISNAMED,
        STRAY_LINE,
        DOUBTFUL_PLACEHOLDER,
        ABOUT_CODE,
        DOUBLED_APOSTROPHE,
        EMPTY,
        UNREAD,
        SHARED;

        /** Whether it says that a language lacks a label. */
        public boolean isGap() {
            return this == MISSING_LABEL || this == OVERRIDE_UNTRANSLATED;
        }

        boolean isHint() {
            return compareTo(ACCIDENTAL_LABEL) >= 0;
        }
    }
}
