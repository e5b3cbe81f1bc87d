package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Strictness;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Checks the files of {@code first} in {@code first.withFallback(second)}, in the light of {@code second}. */
public final class OverrideCheck {

    // A check of the files alone can't judge these, since it doesn't see what they override.
    private static final Set<FindingKind> REPLACED = EnumSet.of(
            FindingKind.MISSING_LABEL, FindingKind.ONLY_TRANSLATED, FindingKind.BAD_INCLUDE, FindingKind.OVERRIDE);

    private final List<Entry> overrides;
    private final Originals overridden;
    private final Set<String> selectedCatalogs;
    private final Findings findings = new Findings();

    /** {@code second} has all files that an include can reach, and {@code selected} those in which a label is looked up. */
    public OverrideCheck(List<CatalogFile> first, List<CatalogFile> second, List<CatalogFile> selected) {
        this.selectedCatalogs = selected.stream().map(CatalogFile::catalog).collect(Collectors.toSet());
        this.overrides = Checks.entriesOf(first).toList();
        this.overridden = new Originals(second);
    }

    /**
     * Corrects what a check of the files alone has found.
     *
     * @param labels those of the second catalog
     * @param layered the entries of both catalogs, in each locale that either has a file for
     */
    public List<Finding> run(List<Finding> alone, Set<String> labels, Map<Locale, Entries> layered) {
        Set<String> included = Originals.includedBy(overrides);
        for (Entry entry : overrides) {
            List<Entry> originals = originalsOf(entry, overridden.with(entry.label()));
            if (!originals.isEmpty()) {
                checkTranslated(entry, originals, layered);
                new TranslatedPlaceholderCheck(layered::get, originals.get(0), findings).compareOverride(entry);
            } else {
                overridden.checkUsed(entry, labels, included, findings);
            }
        }

        IncludeCheck includes =
                new IncludeCheck(overrides.stream().filter(Entry::mayInclude).toList(), new CheckMemory());
        layered.forEach(includes::run);
        includes.addTo(findings);
        findings.addAll(
                alone.stream().filter(found -> !REPLACED.contains(found.kind())).toList());
        return findings.report(Strictness.DEFAULT);
    }

    /** Of the entries that have its label, those of the catalogs that it is layered over, and of its own name if possible. */
    private List<Entry> originalsOf(Entry override, List<Entry> sameLabel) {
        List<Entry> selected = preferring(sameLabel, entry -> selectedCatalogs.contains(entry.catalog()));
        return preferring(selected, entry -> entry.catalog().equals(override.catalog()));
    }

    private static List<Entry> preferring(List<Entry> entries, Predicate<Entry> test) {
        List<Entry> preferred = entries.stream().filter(test).toList();
        return preferred.isEmpty() ? entries : preferred;
    }

    /** A base file's override wins over the second catalog's translations. */
    private void checkTranslated(Entry entry, List<Entry> originals, Map<Locale, Entries> layered) {
        String own = entry.placement().language().getLanguage();
        List<String> hidden = originals.stream()
                .map(Entry::locale)
                .filter(locale -> !List.of("", own.isEmpty() ? "en" : own).contains(locale.getLanguage()))
                .filter(locale ->
                        entry.equals(requireNonNull(layered.get(locale)).findUnlessTied(entry.label())))
                .map(Locale::toString)
                .distinct()
                .toList();
        if (!hidden.isEmpty() && entry.locale().equals(Locale.ROOT)) {
            String message = Quotes.label(entry.label())
                    + " is overridden only in the base file, so this text replaces the translations for "
                    + Quotes.some(hidden, 10) + " too. Override it in each of those, as in "
                    + originals.get(0).catalog() + "_" + hidden.get(0) + ".txt.";
            findings.add(FindingKind.OVERRIDE, entry.owner(), new Problem(entry.origin(), message));
        }
    }
}
