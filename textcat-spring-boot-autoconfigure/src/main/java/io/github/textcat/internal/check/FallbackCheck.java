package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.LocaleFallback;
import io.github.textcat.internal.catalog.Precedence;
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
public final class FallbackCheck implements OverrideCheck.Route {

    // A check of the files alone can't judge these, since it doesn't see what they override.
    private static final Set<FindingKind> NEED_BOTH = EnumSet.of(
            FindingKind.MISSING_LABEL,
            FindingKind.ONLY_TRANSLATED,
            FindingKind.MISSPELLED_TRANSLATION,
            FindingKind.BAD_INCLUDE,
            FindingKind.MISSPELLED_OVERRIDE,
            FindingKind.OVERRIDES_NOTHING,
            FindingKind.MISPLACED_OVERRIDE);
    private static final Set<FindingKind> COMPARISONS = EnumSet.of(
            FindingKind.ORIGINAL_DIFFERS,
            FindingKind.ORIGINAL_MAY_DIFFER,
            FindingKind.OTHER_PLACEHOLDERS,
            FindingKind.OTHER_PRINTOUT);

    private final Originals originals;
    private final Set<String> selectedCatalogs;
    private final Map<Locale, Entries> layered;

    /**
     * Takes the second catalog.
     *
     * @param files all that an include can reach
     * @param selected the files in which a label is looked up
     * @param labels those that it has, with or without a file
     * @param layered the entries of both catalogs, in each locale that either has a file for
     */
    public FallbackCheck(
            List<CatalogFile> files, List<CatalogFile> selected, Set<String> labels, Map<Locale, Entries> layered) {
        this.originals = new Originals(files, labels);
        this.selectedCatalogs = selected.stream().map(CatalogFile::catalog).collect(Collectors.toSet());
        this.layered = layered;
    }

    /** Takes the first catalog's files, and corrects what a check of them alone has found. */
    public List<Finding> run(List<CatalogFile> files, List<Finding> alone) {
        Set<String> compared = Checks.entriesOf(files)
                .filter(entry -> entry.locale().equals(Locale.ROOT)
                        || !originals.with(entry.label()).isEmpty())
                .map(Entry::label)
                .collect(Collectors.toSet());
        Findings findings = new Findings();
        findings.addAll(
                alone.stream().filter(found -> !isFoundAgain(found, compared)).toList());
        new OverrideCheck(originals, this, findings).run(files);
        return findings.report(Strictness.DEFAULT);
    }

    private boolean isFoundAgain(Finding found, Set<String> compared) {
        String label = requireNonNullElse(found.owner().label(), "");
        return NEED_BOTH.contains(found.kind())
                || (COMPARISONS.contains(found.kind()) && compared.contains(label))
                || ((found.kind() == FindingKind.EMPTY || found.kind() == FindingKind.BROKEN_MARKUP)
                        && !originals.with(label).isEmpty());
    }

    /** Those of the catalogs that it is layered over, and of its own name if possible. */
    @Override
    public List<Entry> replacedBy(Entry override) {
        List<Entry> selected =
                preferring(originals.with(override.label()), entry -> selectedCatalogs.contains(entry.catalog()));
        return preferring(selected, entry -> entry.catalog().equals(override.catalog()));
    }

    private static List<Entry> preferring(List<Entry> entries, Predicate<Entry> test) {
        List<Entry> preferred = entries.stream().filter(test).toList();
        return preferred.isEmpty() ? entries : preferred;
    }

    @Override
    public Entry counterpartOf(Entry override, List<Entry> replaced) {
        Precedence closest = new Precedence(LocaleFallback.candidates(override.locale()), List.of());
        List<Entry> ranked = closest.rank(replaced, Entry::placement);
        return ranked.isEmpty() ? replaced.get(0) : ranked.get(ranked.size() - 1);
    }

    @Override
    public Set<Locale> locales() {
        return layered.keySet();
    }

    @Override
    public Entries entries(String catalog, Locale locale) {
        return requireNonNull(layered.get(locale));
    }

    @Override
    public boolean isCheckedByABundle(Entry override) {
        return false;
    }

    /** A base file's override wins over the second catalog's translations. */
    @Override
    public void checkWhereItApplies(List<Entry> versions, List<Entry> replaced, Findings findings) {
        for (Entry override : versions) {
            List<String> hidden =
                    override.locale().equals(Locale.ROOT) ? localesHiddenBy(override, replaced) : List.of();
            if (!hidden.isEmpty()) {
                String message = Quotes.label(override.label())
                        + " is overridden only in the base file, so this text replaces the translations for "
                        + Quotes.some(hidden, 10) + " too. Override it in each of those, as in "
                        + replaced.get(0).catalog() + "_" + hidden.get(0) + ".txt.";
                findings.add(FindingKind.MISPLACED_OVERRIDE, override.owner(), new Problem(override.origin(), message));
            }
        }
    }

    private List<String> localesHiddenBy(Entry base, List<Entry> replaced) {
        String own = base.placement().language().getLanguage();
        return replaced.stream()
                .map(Entry::locale)
                .filter(locale -> !List.of("", own.isEmpty() ? "en" : own).contains(locale.getLanguage()))
                .filter(locale -> base.equals(entries(base.catalog(), locale).findUnlessTied(base.label())))
                .map(Locale::toString)
                .distinct()
                .toList();
    }
}
