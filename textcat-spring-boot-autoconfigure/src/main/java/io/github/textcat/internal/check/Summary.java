package io.github.textcat.internal.check;

import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Formats findings for the log: the worst first, and at most one screen of lines. */
public final class Summary {

    private static final int LINES = 15;
    private static final int KEPT_FOR_HINTS = 5;
    private static final int LABELS_LISTED = 5;
    private static final int LONGEST_LINE = 400;

    private Summary() {}

    public static List<Finding> worstFirst(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(Finding::hint).thenComparing(Finding::kind))
                .toList();
    }

    public static String of(List<Finding> findings) {
        List<List<Finding>> problems = lines(findings, false);
        List<List<Finding>> hints = lines(findings, true);
        int problemLines = Math.min(problems.size(), LINES - Math.min(hints.size(), KEPT_FOR_HINTS));
        StringJoiner summary = new StringJoiner("\n");
        describe("Problems", problems, problemLines, "strict", summary);
        describe("Hints", hints, LINES - problemLines, "pedantic", summary);
        return summary.toString();
    }

    /** Groups findings into log lines. A line has one finding, or all the labels that a file lacks. */
    private static List<List<Finding>> lines(List<Finding> findings, boolean hints) {
        Map<Object, List<Finding>> lines = new LinkedHashMap<>();
        for (Finding finding : worstFirst(findings)) {
            if (finding.hint() == hints) {
                Object subject = finding.kind() == Finding.Kind.MISSING_LABEL
                        ? finding.problem().origin()
                        : new Object();
                lines.computeIfAbsent(subject, key -> new ArrayList<>()).add(finding);
            }
        }
        return List.copyOf(lines.values());
    }

    private static void describe(
            String title, List<List<Finding>> lines, int maxLines, String setting, StringJoiner summary) {
        if (lines.isEmpty()) {
            return;
        }
        summary.add(title + " in text catalogs (" + count(lines) + "):");
        for (List<Finding> line : lines.subList(0, Math.min(maxLines, lines.size()))) {
            String text = line.size() == 1 ? line.get(0).problem().toString() : describeMissingLabels(line);
            summary.add("  " + (text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text));
        }
        if (lines.size() > maxLines) {
            summary.add("  and " + count(lines.subList(maxLines, lines.size())) + " more; textcat." + setting
                    + "=true lists them all.");
        }
    }

    private static String describeMissingLabels(List<Finding> line) {
        List<String> listed = line.stream()
                .filter(finding -> !finding.subject().isEmpty())
                .limit(LABELS_LISTED)
                .map(finding -> Quotes.label(finding.subject()))
                .toList();
        int rest = count(List.of(line)) - listed.size();
        return line.get(0).problem().origin() + ": This translation lacks " + String.join(", ", listed)
                + (rest > 0 ? " and " + rest + " more" : "") + ". Add them.";
    }

    private static int count(List<List<Finding>> lines) {
        return lines.stream().flatMap(List::stream).mapToInt(Finding::count).sum();
    }
}
