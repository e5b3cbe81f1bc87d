package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The winning entry for each label, along one chain of locales. Immutable. */
final class LabelTable {

    // The files along the chain, with the winner last.
    final List<CatalogFile> files;

    private final Map<String, List<Entry>> ties = new HashMap<>();

    private final LabelIndex index;
    private final Lazy<Set<String>> labels = new Lazy<>(this::listLabels);

    LabelTable(List<CatalogFile> candidates, Precedence precedence) {
        this.files = precedence.rank(candidates, CatalogFile::placement);
        int count = files.stream().mapToInt(file -> file.entries().size()).sum();
        this.index = new LabelIndex(count);
        Map<String, List<Entry>> shared = new HashMap<>();
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                Entry weaker = index.put(entry);
                if (weaker != null && !entry.isNote()) {
                    shared.computeIfAbsent(entry.label(), label -> new ArrayList<>(List.of(weaker)))
                            .add(entry);
                }
            }
        }
        shared.forEach((label, rivals) -> ties.put(label, precedence.tied(rivals)));
        ties.values().removeIf(List::isEmpty);
    }

    @Nullable
    Entry find(String label) {
        List<Entry> tied = ties.isEmpty() ? null : ties.get(label);
        if (tied != null) {
            throw TiedLabelException.of(tied);
        }
        return index.find(label);
    }

    boolean isTied(String label) {
        return !ties.isEmpty() && ties.containsKey(label);
    }

    Set<String> labels() {
        return labels.get();
    }

    private Set<String> listLabels() {
        Set<String> inOrder = new LinkedHashSet<>();
        files.forEach(file -> file.entries().forEach(entry -> inOrder.add(entry.label())));
        return Collections.unmodifiableSet(inOrder);
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String label : labels()) {
            if (!isTied(label)) {
                texts.put(label, requireNonNull(index.find(label)).text());
            }
        }
        return Collections.unmodifiableMap(texts);
    }
}
