package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The entries that overrides may replace, by label. */
final class Originals {
    // Looking for a similar label is slow.
    private static final int MOST_SUGGESTIONS = 100;

    private final Map<String, List<Entry>> byLabel;
    private final Set<String> included;
    private int unknown;

    Originals(List<CatalogFile> files) {
        this.byLabel = Checks.entriesOf(files).collect(Collectors.groupingBy(Entry::label));
        this.included = includedBy(Checks.entriesOf(files).toList());
    }

    static Set<String> includedBy(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.includedLabels().stream())
                .collect(Collectors.toSet());
    }

    /** In all catalogs and locales. */
    List<Entry> with(String label) {
        return byLabel.getOrDefault(label, List.of());
    }

    Set<String> labels() {
        return byLabel.keySet();
    }

    /** Reports an override whose label is not among {@code labels}, unless an entry includes it. */
    void checkUsed(Entry override, Set<String> labels, Set<String> includedByOverrides, Findings findings) {
        String label = override.label();
        if (labels.contains(label) || included.contains(label) || includedByOverrides.contains(label)) {
            return;
        }
        String meant = unknown++ < MOST_SUGGESTIONS ? Spelling.didYouMean(label, labels) : ".";
        String mistake = Quotes.label(label) + " overrides nothing, and no entry includes it";
        Problem problem = new Problem(override.origin(), mistake + meant + " Correct the label, or remove the entry.");
        findings.add(FindingKind.OVERRIDE, override.owner(), problem, mistake);
    }
}
