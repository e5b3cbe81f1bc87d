package io.github.textcat.check;

import io.github.textcat.catalog.CatalogFile;
import io.github.textcat.catalog.Entry;
import io.github.textcat.catalog.LabelTable;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.catalog.TiedLabelException;
import io.github.textcat.check.Finding.Kind;
import io.github.textcat.format.ParsedFile;
import io.github.textcat.format.Quotes;
import io.github.textcat.naming.NearTranslation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the labels that several files have with nothing, or only chance, to say which wins. */
public final class Ties {

    private static final int LISTED = 3;

    private Ties() {}

    /** The failure for a look-up of a tied label. */
    public static TiedLabelException explain(List<Entry> tied) {
        Entry first = tied.get(0);
        String catalog = first.placement().catalog();
        Map<Entry, NearTranslation> misnamed = new MisnamedFiles().among(tied);
        String action;
        if (!misnamed.isEmpty()) {
            Map.Entry<Entry, NearTranslation> one =
                    misnamed.entrySet().iterator().next();
            String source = one.getKey().origin().source();
            action = source + " is a catalog of its own. " + one.getValue().mend(source) + " If not, rename the label.";
        } else if (tied.stream().allMatch(entry -> entry.placement().catalog().equals(catalog))) {
            action = "Keep the label in one of the files.";
        } else {
            action = "Choose a catalog with @CatalogText(catalog = \"" + catalog + "\"), @TextBundle or @Qualifier(\""
                    + catalog
                    + "\") or textcat.message-source.catalogs, or name the winning file last in textcat.locations.";
        }
        return new TiedLabelException(
                origins(tied) + ": Each has " + Quotes.label(first.label()) + ", and nothing says which wins.", action);
    }

    private static String origins(List<Entry> entries) {
        List<String> origins =
                entries.stream().map(entry -> entry.origin().toString()).toList();
        return origins.size() > 10 ? Quotes.some(origins, 10) : String.join(" and ", origins);
    }

    /** Two spellings of one locale in a folder are a problem, and two libraries that differ are a hint. */
    static void withinCatalog(Snapshot snapshot, String catalog, Findings findings) {
        Map<Locale, List<CatalogFile>> byLocale = snapshot.files(catalog).stream()
                .collect(Collectors.groupingBy(CatalogFile::locale, LinkedHashMap::new, Collectors.toList()));
        for (List<CatalogFile> files : byLocale.values()) {
            if (files.size() == 1) {
                continue;
            }
            for (List<Entry> rivals : byLabel(LabelTable.weakestFirst(files, List.of(), List.of()))
                    .values()) {
                Entry winner = rivals.get(rivals.size() - 1);
                Entry loser = rivals.get(rivals.size() - 2);
                String both = Quotes.label(winner.label()) + " is in " + loser.origin() + " too";
                if (winner.placement().location() != loser.placement().location()) {
                    continue;
                }
                if (winner.placement().root() == loser.placement().root()) {
                    findings.add(
                            Kind.TIED,
                            winner.origin(),
                            () -> both + ", for the same locale, so asking for it fails. Keep it in one of the files.");
                } else if (winner.placement().library()
                        && loser.placement().library()
                        && !winner.text().equals(loser.text())) {
                    findings.add(
                            Kind.SHARED,
                            winner.origin(),
                            () -> both
                                    + ", and only classpath order chooses this one. Put the text that you want in your own file of that name.");
                }
            }
        }
    }

    static void betweenCatalogs(Snapshot snapshot, Findings findings) {
        if (snapshot.catalogNames().size() < 2) {
            return;
        }
        // For each group of catalogs, the labels on which it ties: one entry from each catalog for each.
        Map<Set<String>, List<List<Entry>>> groups = new LinkedHashMap<>();
        MisnamedFiles misnamed = new MisnamedFiles();
        for (List<Entry> rivals : byLabel(snapshot.files()).values()) {
            Map<String, Entry> byCatalog = new TreeMap<>();
            rivals.forEach(entry -> byCatalog.putIfAbsent(entry.placement().catalog(), entry));
            if (byCatalog.size() > 1) {
                Map<String, Entry> tied = new TreeMap<>(tiedCatalogs(rivals));
                tied.keySet().removeIf(misnamed.report(byCatalog.values(), tied.keySet(), findings)::contains);
                if (tied.size() > 1) {
                    groups.computeIfAbsent(tied.keySet(), key -> new ArrayList<>())
                            .add(List.copyOf(tied.values()));
                }
            }
        }
        Map<String, Set<String>> labels = new HashMap<>();
        groups.forEach((catalogs, ties) -> {
            List<Entry> first = ties.get(0);
            boolean alike = catalogs.stream()
                            .map(name -> labels.computeIfAbsent(name, key -> labelsOf(snapshot.files(key))))
                            .distinct()
                            .count()
                    == 1;
            // Themes are alike on purpose, and a file manager's copy is not.
            if (!alike || catalogs.stream().anyMatch(name -> name.matches("(?i).* (copy.*|\\(\\d+\\))"))) {
                findings.add(
                        Kind.SHARED,
                        first.get(0).origin(),
                        () -> Quotes.some(
                                        first.stream()
                                                .skip(1)
                                                .map(Entry::origin)
                                                .toList(),
                                        LISTED) + " and this file share "
                                + Quotes.some(
                                        ties.stream()
                                                .map(tie ->
                                                        Quotes.label(tie.get(0).label()))
                                                .toList(),
                                        LISTED)
                                + ", which no message or look-up finds without a catalog's name. Rename the label, or list the winning file last in textcat.locations.");
            }
        });
    }

    /** The first entry of each catalog in the last location that has the label in a base file, or in any after it. */
    private static Map<String, Entry> tiedCatalogs(List<Entry> rivals) {
        int settling = rivals.stream()
                .filter(entry -> entry.placement().locale().equals(Locale.ROOT))
                .mapToInt(entry -> entry.placement().location())
                .max()
                .orElse(0);
        Map<Integer, Map<String, Entry>> byLocation = new TreeMap<>();
        for (Entry entry : rivals) {
            if (entry.placement().location() >= settling) {
                byLocation
                        .computeIfAbsent(entry.placement().location(), key -> new TreeMap<>())
                        .putIfAbsent(entry.placement().catalog(), entry);
            }
        }
        return byLocation.values().stream()
                .filter(catalogs -> catalogs.size() > 1)
                .findFirst()
                .orElse(Map.of());
    }

    /** The entries of each label that more than one of the files has. */
    private static Map<String, List<Entry>> byLabel(List<CatalogFile> files) {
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
        return shared;
    }

    private static Set<String> labelsOf(List<CatalogFile> files) {
        return ParsedFile.labelsOf(files.stream().map(CatalogFile::parsed).toList());
    }
}
