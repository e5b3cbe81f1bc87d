package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.MisnamedFiles;
import io.github.textcat.internal.catalog.Precedence;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.wording.Finding.Kind;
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

/** Finds labels that several files have, where nothing or only chance says which file wins. */
final class SharedLabelCheck {

    private static final int LISTED = 3;

    private final Snapshot snapshot;
    private final Findings findings;
    private final MisnamedFiles misnamedFiles = new MisnamedFiles();
    private final Set<String> misnamed = new HashSet<>();
    private final Map<Locale, Precedence> rules = new HashMap<>();
    private final Map<String, Set<String>> labelsByCatalog = new HashMap<>();

    SharedLabelCheck(Snapshot snapshot, Findings findings) {
        this.snapshot = snapshot;
        this.findings = findings;
    }

    /** Two spellings of one locale in a folder are a problem, and two libraries that differ are a hint. */
    void checkWithin(String catalog) {
        Map<Locale, List<CatalogFile>> byLocale = snapshot.files(catalog).stream()
                .collect(Collectors.groupingBy(CatalogFile::locale, LinkedHashMap::new, Collectors.toList()));
        byLocale.forEach((locale, files) ->
                sharedLabels(files).forEach(rivals -> checkWithin(rivals, Precedence.within(locale))));
    }

    private void checkWithin(List<Entry> rivals, Precedence precedence) {
        List<Entry> ranked = precedence.rank(rivals, Entry::placement);
        Entry winner = ranked.get(ranked.size() - 1);
        Entry loser = ranked.get(ranked.size() - 2);
        String both = Quotes.label(winner.label()) + " is in " + loser.origin() + " too";
        if (!precedence.tied(rivals).isEmpty()) {
            findings.add(
                    Kind.TIED,
                    winner.origin(),
                    winner.label(),
                    false,
                    () -> both + ", for the same locale, so asking for it fails. Keep it in one of the files.");
        } else if (winner.placement().location() == loser.placement().location()
                && winner.placement().library()
                && loser.placement().library()
                && !winner.text().equals(loser.text())) {
            findings.add(
                    Kind.SHARED,
                    winner.origin(),
                    winner.label(),
                    true,
                    () -> both
                            + ", and only classpath order chooses this one. Put the text that you want in your own file of that name.");
        }
    }

    void checkBetweenCatalogs() {
        if (snapshot.catalogNames().size() < 2) {
            return;
        }
        // For each group of catalogs, the labels on which they tie, with one entry from each catalog.
        Map<Set<String>, List<List<Entry>>> groups = new LinkedHashMap<>();
        for (List<Entry> rivals : sharedLabels(snapshot.files())) {
            Map<String, Entry> all = byCatalog(rivals);
            if (all.size() > 1) {
                Map<String, Entry> tied = firstTie(rivals);
                reportMisnamed(all.values(), tied.keySet());
                tied.keySet().removeIf(misnamed::contains);
                if (tied.size() > 1) {
                    groups.computeIfAbsent(tied.keySet(), key -> new ArrayList<>())
                            .add(List.copyOf(tied.values()));
                }
            }
        }
        groups.forEach(this::reportGroup);
    }

    /** The catalogs that tie on a label, in the first locale in which any do. */
    private Map<String, Entry> firstTie(List<Entry> rivals) {
        return Stream.concat(
                        Stream.of(Locale.ROOT),
                        rivals.stream().map(entry -> entry.placement().locale()))
                .distinct()
                .map(locale -> byCatalog(rules.computeIfAbsent(locale, snapshot.select(List.of())::precedence)
                        .tied(rivals)))
                .filter(tied -> tied.size() > 1)
                .findFirst()
                .orElseGet(TreeMap::new);
    }

    /** A name that only might end in a language, such as emails_dev, is reported only if its catalog is tied. */
    private void reportMisnamed(Collection<Entry> rivals, Set<String> tied) {
        misnamedFiles.among(rivals).forEach((entry, reading) -> {
            String catalog = entry.placement().catalog();
            if ((reading.known() || tied.contains(catalog)) && misnamed.add(catalog)) {
                findings.add(
                        Kind.MISNAMED,
                        entry.origin(),
                        () -> "This file is a catalog of its own, so its " + Quotes.label(entry.label())
                                + " competes with another's in every language. "
                                + reading.mend(entry.origin().source()) + " If not, take that part out of its name.");
            }
        });
    }

    private void reportGroup(Set<String> catalogs, List<List<Entry>> ties) {
        // Themes have the same labels on purpose, but a file manager's copy doesn't.
        if (catalogs.stream().map(this::labelsOf).distinct().count() == 1
                && catalogs.stream().noneMatch(name -> name.matches("(?i).* (copy.*|\\(\\d+\\))"))) {
            return;
        }
        List<Origin> origins = ties.get(0).stream().map(Entry::origin).toList();
        String labels = Quotes.some(
                ties.stream().map(tie -> Quotes.label(tie.get(0).label())).toList(), LISTED);
        findings.add(
                Kind.SHARED,
                origins.get(0),
                catalogs + labels,
                true,
                () -> Quotes.some(origins.subList(1, origins.size()), LISTED) + " and this file share " + labels
                        + ", which no message or look-up finds without a catalog's name. Rename the label, or list the winning file last in textcat.locations.");
    }

    private Set<String> labelsOf(String catalog) {
        return labelsByCatalog.computeIfAbsent(
                catalog,
                name -> ParsedFile.labelsOf(
                        snapshot.files(name).stream().map(CatalogFile::parsed).toList()));
    }

    private static Map<String, Entry> byCatalog(List<Entry> entries) {
        Map<String, Entry> first = new TreeMap<>();
        entries.forEach(entry -> first.putIfAbsent(entry.placement().catalog(), entry));
        return first;
    }

    /** The entries of each label that more than one of the files has. */
    private static Collection<List<Entry>> sharedLabels(List<CatalogFile> files) {
        if (files.size() < 2) {
            return List.of();
        }
        Map<String, Entry> first = new HashMap<>();
        Map<String, List<Entry>> shared = new LinkedHashMap<>();
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                Entry earlier = entry.section().isNote() ? null : first.putIfAbsent(entry.label(), entry);
                if (earlier != null) {
                    shared.computeIfAbsent(entry.label(), label -> new ArrayList<>(List.of(earlier)))
                            .add(entry);
                }
            }
        }
        return shared.values();
    }
}
