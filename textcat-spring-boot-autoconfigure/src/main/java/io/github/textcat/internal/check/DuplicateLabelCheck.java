package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.MisnamedFiles;
import io.github.textcat.internal.catalog.Precedence;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.naming.SuffixedName;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds labels that are in several files, where no rule or only classpath order decides which file wins. */
final class DuplicateLabelCheck {

    private static final int LISTED = 3;

    private final Snapshot snapshot;
    private final Findings findings;
    private final MisnamedFiles misnamedFiles = new MisnamedFiles();
    private final Set<String> misnamed = new HashSet<>();
    // The pairs of names that have been compared.
    private final Set<List<String>> suffixed = new HashSet<>();
    private final Map<String, Set<String>> labelsByCatalog = new HashMap<>();

    DuplicateLabelCheck(Snapshot snapshot, Findings findings) {
        this.snapshot = snapshot;
        this.findings = findings;
    }

    /** Reports a problem for two spellings of one locale in a folder, and a hint for two libraries that differ. */
    void checkWithin(String catalog) {
        Map<Locale, List<CatalogFile>> byLocale = snapshot.files(catalog).stream()
                .collect(Collectors.groupingBy(CatalogFile::locale, LinkedHashMap::new, Collectors.toList()));
        byLocale.forEach((locale, files) ->
                duplicateLabels(files).forEach(candidates -> checkWithin(candidates, Precedence.within(locale))));
    }

    private void checkWithin(List<Entry> candidates, Precedence precedence) {
        List<Entry> ranked = precedence.rank(candidates, Entry::placement);
        Entry winner = ranked.get(ranked.size() - 1);
        Entry loser = ranked.get(ranked.size() - 2);
        String both = Quotes.label(winner.label()) + " is in " + loser.origin() + " too";
        if (!precedence.tied(candidates).isEmpty()) {
            String advice = ", for the same locale, so neither is used. Keep it in one of the files.";
            findings.add(FindingKind.TIED, winner.owner(), new Problem(winner.origin(), both + advice), winner.label());
        } else if (winner.placement().location() == loser.placement().location()
                && winner.placement().library()
                && loser.placement().library()
                && !winner.text().equals(loser.text())) {
            String advice = ", and only the classpath order decides which is used."
                    + " To choose the text, define the label in a file of your own with the same name.";
            findings.add(
                    FindingKind.DUPLICATE_LABEL,
                    winner.owner(),
                    new Problem(winner.origin(), both + advice),
                    winner.label());
        }
    }

    void checkBetweenCatalogs() {
        // For each group of catalogs, the labels that are ambiguous between them, with one entry from each catalog.
        Map<Set<String>, List<List<Entry>>> groups = new LinkedHashMap<>();
        for (List<Entry> candidates : duplicateLabels(snapshot.files())) {
            Map<String, Entry> all = byCatalog(candidates);
            if (all.size() > 1) {
                Map<String, Entry> tied = firstTie(candidates);
                reportMisnamed(all.values(), tied.keySet());
                tied.keySet().removeIf(misnamed::contains);
                reportSuffixed(tied);
                tied.keySet().removeIf(misnamed::contains);
                if (tied.size() > 1 && tied.values().stream().noneMatch(Entry::isIntended)) {
                    groups.computeIfAbsent(tied.keySet(), key -> new ArrayList<>())
                            .add(List.copyOf(tied.values()));
                }
            }
        }
        groups.forEach(this::reportGroup);
    }

    /** The catalogs between which a label is ambiguous, in the first locale where it is. */
    private Map<String, Entry> firstTie(List<Entry> candidates) {
        return Stream.concat(Stream.of(Locale.ROOT), candidates.stream().map(Entry::locale))
                .distinct()
                .map(locale -> byCatalog(new Precedence(snapshot.chain(locale), List.of()).tied(candidates)))
                .filter(tied -> tied.size() > 1)
                .findFirst()
                .orElseGet(TreeMap::new);
    }

    /** A name whose suffix may not be a language, such as emails_dev, is reported only if its catalog is tied. */
    private void reportMisnamed(Collection<Entry> candidates, Set<String> tied) {
        misnamedFiles.among(candidates).forEach((entry, suffix) -> {
            String catalog = entry.catalog();
            if ((suffix.known() || tied.contains(catalog)) && misnamed.add(catalog)) {
                String message = "This file is read as a separate catalog, not as a translation, so its "
                        + Quotes.label(entry.label())
                        + " conflicts with another catalog's in every language. "
                        + suffix.advice(entry.origin().source())
                        + " If not, remove the language from its name.";
                findings.add(FindingKind.MISNAMED, entry.owner(), new Problem(entry.origin(), message));
            }
        });
    }

    /** A copy or a translation whose name isn't read as one makes every label of its catalog ambiguous. */
    private void reportSuffixed(Map<String, Entry> tied) {
        tied.forEach((catalog, entry) -> {
            SuffixedName name = SuffixedName.of(catalog, tied.keySet()).orElse(null);
            if (name != null
                    && suffixed.add(List.of(catalog, name.base()))
                    && hasMostlyLabelsOf(name.base(), catalog)) {
                misnamed.add(catalog);
                List<Locale> taken = snapshot.files(name.base()).stream()
                        .map(CatalogFile::locale)
                        .toList();
                String rename = name.asTranslation(taken)
                        .map(translation -> " If it is a translation, rename it to " + translation + ".txt.")
                        .orElse("");
                String message = "This file is a second catalog with the labels of '" + name.base()
                        + "', so they are ambiguous in every language. If it is a copy, remove it." + rename
                        + " If it is a theme, give it a name that doesn't start with '" + name.base()
                        + "', and name the catalog wherever you use those labels.";
                findings.add(FindingKind.SECOND_CATALOG, entry.owner(), new Problem(entry.origin(), message));
            }
        });
    }

    /** Two catalogs that only have a label or two in common are both meant. */
    private boolean hasMostlyLabelsOf(String base, String catalog) {
        long common =
                labelsOf(catalog).stream().filter(labelsOf(base)::contains).count();
        return common * 2 > labelsOf(catalog).size();
    }

    private void reportGroup(Set<String> catalogs, List<List<Entry>> ties) {
        // Themes have the same labels on purpose.
        if (catalogs.stream().map(this::labelsOf).distinct().count() == 1) {
            return;
        }
        List<Origin> origins = ties.get(0).stream().map(Entry::origin).toList();
        String labels = Quotes.some(ties, tie -> Quotes.label(tie.get(0).label()), LISTED);
        String message = Quotes.some(origins.subList(1, origins.size()), LISTED) + " and this file each have " + labels
                + ". A label in two catalogs is ambiguous unless the caller names a catalog. Rename the label"
                + (ties.get(0).get(0).placement().isOfTenant()
                        ? ", or keep it in one of the files."
                        : ", or add the file that you want to the end of textcat.locations.");
        findings.add(
                FindingKind.DUPLICATE_LABEL,
                ties.get(0).get(0).owner(),
                new Problem(origins.get(0), message),
                catalogs + labels);
    }

    private Set<String> labelsOf(String catalog) {
        Stream<String> labels = Checks.entriesOf(snapshot.files(catalog)).map(Entry::label);
        return labelsByCatalog.computeIfAbsent(catalog, name -> labels.collect(Collectors.toSet()));
    }

    private static Map<String, Entry> byCatalog(List<Entry> entries) {
        Map<String, Entry> first = new TreeMap<>();
        entries.forEach(entry -> first.putIfAbsent(entry.catalog(), entry));
        return first;
    }

    /** The entries of each label that more than one of the files has. */
    private static List<List<Entry>> duplicateLabels(List<CatalogFile> files) {
        Map<String, List<Entry>> byLabel = Checks.entriesOf(files)
                .collect(Collectors.groupingBy(Entry::label, LinkedHashMap::new, Collectors.toList()));
        return byLabel.values().stream().filter(entries -> entries.size() > 1).toList();
    }
}
