package io.github.textcat.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.check.Ties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The winning entry for each label, along one chain of locales. Immutable. */
public final class LabelTable {

    private final List<CatalogFile> files;

    private final Map<String, List<Entry>> ties = new HashMap<>();

    private final LabelIndex index;
    // Made on first use. A race at worst makes it twice.
    private volatile @Nullable Set<String> labels;

    LabelTable(List<CatalogFile> candidates, List<Locale> chain, List<String> names) {
        this.files = weakestFirst(
                candidates.stream()
                        .filter(file -> chain.contains(file.locale()))
                        .toList(),
                chain,
                names);
        int count = files.stream().mapToInt(file -> file.entries().size()).sum();
        this.index = new LabelIndex(count);
        Map<String, List<Entry>> beaten = new HashMap<>();
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                Entry weaker = index.put(entry);
                if (weaker != null && !entry.section().isNote()) {
                    beaten.computeIfAbsent(entry.label(), label -> new ArrayList<>())
                            .add(weaker);
                }
            }
        }
        beaten.forEach((label, others) -> findTie(requireNonNull(index.find(label)), others, names.isEmpty()));
    }

    /** The closer locale wins, then the later of any named catalogs, the later location, and the earlier root. */
    public static List<CatalogFile> weakestFirst(List<CatalogFile> files, List<Locale> chain, List<String> names) {
        return files.stream()
                .sorted(Comparator.<CatalogFile>comparingInt(file -> -chain.indexOf(file.locale()))
                        .thenComparingInt(file -> names.lastIndexOf(file.catalog()))
                        .thenComparingInt(file -> file.placement().location())
                        .thenComparingInt(file -> -file.placement().root()))
                .toList();
    }

    private void findTie(Entry winner, List<Entry> others, boolean unorderedCatalogs) {
        Placement best = winner.placement();
        List<Entry> tied = new ArrayList<>();
        for (Entry other : others) {
            Placement place = other.placement();
            boolean unordered = place.catalog().equals(best.catalog())
                    ? place.root() == best.root() && place.locale().equals(best.locale())
                    : unorderedCatalogs;
            if (unordered && place.location() == best.location()) {
                tied.add(other);
            }
        }
        if (!tied.isEmpty()) {
            tied.add(winner);
            ties.put(winner.label(), tied);
        }
    }

    @Nullable
    Entry find(String label) {
        List<Entry> tied = ties.isEmpty() ? null : ties.get(label);
        if (tied != null) {
            throw Ties.explain(tied);
        }
        return index.find(label);
    }

    /** The files along the chain, weakest first. */
    public List<CatalogFile> files() {
        return files;
    }

    public Set<String> labels() {
        Set<String> known = labels;
        if (known == null) {
            Set<String> inOrder = new LinkedHashSet<>();
            files.forEach(file -> file.entries().forEach(entry -> inOrder.add(entry.label())));
            known = Collections.unmodifiableSet(inOrder);
            labels = known;
        }
        return known;
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String label : labels()) {
            if (!ties.containsKey(label)) {
                texts.put(label, requireNonNull(index.find(label)).text());
            }
        }
        return Collections.unmodifiableMap(texts);
    }
}
