package io.github.textcat.internal.wording;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Formats findings for the log and the command. */
public final class Summary {

    private static final int LINES = 15;
    private static final int LINES_IN_A_FAILURE = 100;
    private static final int KEPT_FOR_HINTS = 5;
    private static final int LABELS_LISTED = 5;
    private static final int LONGEST_LINE = 500;
    // The kinds that one file can have by the thousand, each with the message for all of them.
    private static final Map<FindingKind, String> GROUPED = Map.of(
            FindingKind.MISSING_LABEL,
            "This translation lacks %d labels: %s. Add them.",
            FindingKind.ONLY_TRANSLATED,
            "This translation has %d labels that the original lacks: %s. Correct or delete them, or add them to the original.",
            FindingKind.OVERRIDES_NOTHING,
            "%d labels override nothing, and no entry includes them: %s. Correct or delete them.",
            FindingKind.OVERRIDE_UNTRANSLATED,
            "%d labels aren't overridden in every language: %s. Add them to the tenant's other files, or the shared text is used there.",
            FindingKind.EMPTY,
            "This translation has %d empty entries: %s. Translate them, or delete them to use the original's text.",
            FindingKind.DOUBLED_APOSTROPHE,
            "%d entries have '' in a word: %s. Write one apostrophe, unless you use syntax=message-format.");

    private Summary() {}

    private static List<Finding> worstFirst(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(Finding::hint).thenComparing(Finding::kind))
                .toList();
    }

    /** The log's summary: the worst first, and at most one screen of lines. */
    public static String of(List<Finding> findings) {
        List<Finding> lines = grouped(worstFirst(findings), found -> false);
        List<Finding> problems = lines.stream().filter(line -> !line.hint()).toList();
        List<Finding> hints = lines.stream().filter(Finding::hint).toList();
        int problemLines = Math.min(problems.size(), LINES - Math.min(hints.size(), KEPT_FOR_HINTS));
        StringJoiner summary = new StringJoiner("\n");
        describe("Problems", problems, problemLines, "strict", summary);
        describe("Hints", hints, LINES - problemLines, "pedantic", summary);
        return summary.toString();
    }

    /** The findings that stop start-up or reject an edit: the worst first, and as many as anyone would read. */
    public static String ofRefused(List<Finding> findings) {
        return String.join(
                "\n", listed(grouped(worstFirst(findings), found -> false), " more. Fix those above to see them."));
    }

    /** What the settings allow, in one line for each file. */
    public static String ofAllowed(String title, List<Finding> allowed) {
        return title + " in text catalogs (" + count(allowed) + "):\n  "
                + String.join("\n  ", listed(grouped(allowed, found -> true), " more"));
    }

    private static List<String> listed(List<Finding> lines, String afterTheCount) {
        List<String> listed = new ArrayList<>();
        lines.stream()
                .limit(LINES_IN_A_FAILURE)
                .forEach(line -> listed.add(line.problem().toString()));
        if (lines.size() > LINES_IN_A_FAILURE) {
            listed.add("and " + count(lines.subList(LINES_IN_A_FAILURE, lines.size())) + afterTheCount);
        }
        return listed;
    }

    /** Replaces a file's missing or allowed labels with one finding, and likewise any other long run of findings about labels. */
    public static List<Finding> grouped(List<Finding> findings, Predicate<Finding> allowed) {
        Map<Object, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            boolean mayGroup = GROUPED.containsKey(finding.kind());
            Object key = mayGroup ? List.of(finding.kind(), finding.origin().source()) : new Object();
            groups.computeIfAbsent(key, any -> new ArrayList<>()).add(finding);
        }
        List<Finding> lines = new ArrayList<>();
        for (List<Finding> group : groups.values()) {
            boolean always = group.get(0).kind() == FindingKind.MISSING_LABEL || allowed.test(group.get(0));
            lines.addAll(group.size() > (always ? 1 : LABELS_LISTED) ? List.of(merge(group)) : group);
        }
        return lines;
    }

    private static Finding merge(List<Finding> group) {
        Finding first = group.get(0);
        String labels = group.stream()
                .limit(LABELS_LISTED)
                .map(finding -> Quotes.label(finding.subject()))
                .collect(Collectors.joining(", "));
        int count = count(group);
        String more = count > LABELS_LISTED ? " and " + (count - LABELS_LISTED) + " more" : "";
        String message = String.format(Locale.ROOT, requireNonNull(GROUPED.get(first.kind())), count, labels + more);
        message += first.kind() == FindingKind.MISSING_LABEL ? "" : " To accept one, put [# intended] above it.";
        return new Finding(first.kind(), Owner.NONE, first.hint(), new Problem(first.origin(), message), "", count);
    }

    private static void describe(
            String title, List<Finding> lines, int maxLines, String setting, StringJoiner summary) {
        if (lines.isEmpty()) {
            return;
        }
        summary.add(title + " in text catalogs (" + count(lines) + "):");
        for (Finding line : lines.subList(0, Math.min(maxLines, lines.size()))) {
            String text = line.problem().toString();
            summary.add("  " + (text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text));
        }
        if (lines.size() > maxLines) {
            summary.add("  and " + count(lines.subList(maxLines, lines.size())) + " more; textcat." + setting
                    + "=true lists more of them.");
        }
    }

    private static int count(List<Finding> findings) {
        return findings.stream().mapToInt(Finding::count).sum();
    }
}
