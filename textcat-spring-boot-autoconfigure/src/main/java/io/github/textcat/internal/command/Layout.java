package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Placement;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Strictness;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Lays out a catalog so that no check doubts where its entries start and end. The checks themselves say what to fence. */
final class Layout {

    private static final Set<FindingKind> ENDED_BY_A_FENCE =
            Set.of(FindingKind.ACCIDENTAL_LABEL, FindingKind.STRAY_LINE, FindingKind.MISPLACED_NOTE);

    private Layout() {}

    /** {@code write} gives the file's content, with fences for the labels that it is given. */
    static String withoutHints(CatalogReader reader, Function<Set<String>, String> write) {
        Set<String> fenced = new HashSet<>();
        while (true) {
            String content = write.apply(fenced);
            if (!fenced.addAll(labelsToFence(reader.parse(content), fenced))) {
                return content;
            }
        }
    }

    private static List<String> labelsToFence(ParsedFile parsed, Set<String> asked) {
        Snapshot snapshot = new Snapshot(
                List.of(new CatalogFile(Placement.alone(parsed.source()), parsed)), List.of(), Locale.ROOT);
        List<String> labels = new ArrayList<>();
        for (Finding finding : new Checks(Strictness.DEFAULT).run(snapshot)) {
            Section entry = parsed.sectionAt(finding.origin().line());
            if (entry == null || entry.isNote() || entry.fenced() || !ENDED_BY_A_FENCE.contains(finding.kind())) {
                continue;
            }
            // An entry that isn't written anew gets no fence, but one around the entry above it helps too.
            boolean tryAbove = asked.contains(entry.label()) && finding.kind() == FindingKind.ACCIDENTAL_LABEL;
            Section above = tryAbove ? parsed.sectionAt(entry.line() - 1) : null;
            labels.add(requireNonNullElse(above, entry).label());
        }
        return labels;
    }
}
