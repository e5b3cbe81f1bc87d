package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Misspellings;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The entries that overrides may replace, by label. */
final class Originals {

    private final Map<String, List<Entry>> byLabel;
    private final Set<String> labels;
    private final Set<String> included;
    private final Lazy<Misspellings> misspellings;

    /** {@code moreLabels} are those of an application's own catalog, which has no files. */
    Originals(List<CatalogFile> files, Set<String> moreLabels) {
        this.byLabel = Checks.entriesOf(files).collect(Collectors.groupingBy(Entry::label));
        this.labels = new HashSet<>(moreLabels);
        this.labels.addAll(byLabel.keySet());
        this.included = includedBy(Checks.entriesOf(files).toList());
        this.misspellings = new Lazy<>(() -> new Misspellings(labels));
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
        return labels;
    }

    /** Reports the entries of a file that replace none of these, and that no entry includes. */
    void findUnused(CatalogFile file, Set<String> includedByOverrides, Findings findings) {
        ExtraLabels extra = new ExtraLabels(file, misspellings);
        for (Entry override : file.entries()) {
            String label = override.label();
            if (override.isNote()
                    || labels.contains(label)
                    || included.contains(label)
                    || includedByOverrides.contains(label)) {
                continue;
            }
            Optional<String> meant = extra.meantBy(label);
            String message = Quotes.label(label) + " overrides nothing, and no entry includes it"
                    + Spelling.didYouMean(meant) + " Correct the label, or remove the entry.";
            FindingKind kind = meant.isPresent() ? FindingKind.MISSPELLED_OVERRIDE : FindingKind.OVERRIDES_NOTHING;
            findings.add(kind, override.owner(), new Problem(override.origin(), message), label);
        }
    }
}
