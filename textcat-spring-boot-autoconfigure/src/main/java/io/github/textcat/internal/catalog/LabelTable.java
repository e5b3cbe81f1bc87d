package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.value.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The winning entry for each label in some of a snapshot's catalogs, along one chain of locales. Immutable, apart from caches. */
final class LabelTable implements Entries {

    private final CatalogSelection selection;
    private final Precedence precedence;

    // A tenant's table has only the labels that the tenant wins, and asks the shared table for the rest.
    private final @Nullable LabelTable shared;
    // The winners, by their labels' hashes. A label whose slot another has taken is in the map.
    private final @Nullable Entry[] slots;
    private final Map<String, Entry> displaced = new HashMap<>();
    private final Map<String, List<Entry>> ties = new HashMap<>();
    private final Lazy<Set<String>> labels = new Lazy<>(this::listLabels);

    // The other tables along this chain, which every include needs. A race at worst finds one twice.
    private final Map<String, LabelTable> byCatalog = new ConcurrentHashMap<>();
    private @Nullable LabelTable ofAllCatalogs;

    LabelTable(
            CatalogSelection selection,
            List<CatalogFile> candidates,
            Precedence precedence,
            @Nullable LabelTable shared) {
        this.selection = selection;
        this.precedence = precedence;
        this.shared = shared;
        List<CatalogFile> files = precedence.rank(candidates, CatalogFile::placement);
        int count = 0;
        for (CatalogFile file : files) {
            count += file.entries().size();
        }

        this.slots = new Entry[Integer.highestOneBit(count | 1) * 8];
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                Entry weaker = losesToShared(entry) ? null : put(entry);
                if (weaker != null && !entry.isNote()) {
                    ties.computeIfAbsent(entry.label(), label -> new ArrayList<>(List.of(weaker)))
                            .add(entry);
                }
            }
        }
        ties.replaceAll((label, rivals) -> precedence.tied(rivals));
        ties.values().removeIf(List::isEmpty);
    }

    private boolean losesToShared(Entry entry) {
        Snapshot tenant = selection.snapshot();
        return shared != null
                && (shared.outranks(entry)
                        || (tenant.hasClosedCatalogs() && shared.findsClosed(entry.label(), tenant)));
    }

    /** Whether a look-up here, or else an include, finds a label in a catalog that a tenant may not change. */
    private boolean findsClosed(String label, Snapshot tenant) {
        Entry winner = winnerOf(label);
        if (winner == null) {
            return !precedence.catalogs().isEmpty() && allCatalogs().findsClosed(label, tenant);
        }
        return ties.getOrDefault(label, List.of(winner)).stream().anyMatch(found -> tenant.isClosed(found.catalog()));
    }

    /** Adds an entry, and returns the one that it replaces. */
    private @Nullable Entry put(Entry entry) {
        int slot = slotOf(entry.label());
        Entry earlier = slots[slot];
        if (earlier != null && !earlier.label().equals(entry.label())) {
            return displaced.put(entry.label(), entry);
        }
        slots[slot] = entry;
        return earlier;
    }

    /** Whether the winner of an entry's label here would win over that entry too. */
    boolean outranks(Entry entry) {
        Entry winner = winnerOf(entry.label());
        return winner != null && precedence.compare(winner.placement(), entry.placement()) > 0;
    }

    /** For a tied label, one of its entries. */
    private @Nullable Entry winnerOf(String label) {
        Entry quick = slots[slotOf(label)];
        return quick == null || quick.label().equals(label) ? quick : displaced.get(label);
    }

    /** The files along the chain, with the winner last. */
    List<CatalogFile> files() {
        return precedence.rank(selection.files(), CatalogFile::placement);
    }

    private int slotOf(String label) {
        return label.hashCode() & (slots.length - 1);
    }

    @Override
    public @Nullable Entry find(String label) {
        Entry own = findOwn(label);
        return own != null || shared == null ? own : shared.find(label);
    }

    private @Nullable Entry findOwn(String label) {
        Entry quick = slots[slotOf(label)];
        if (quick == null) {
            return null;
        }
        List<Entry> tied = ties.isEmpty() ? null : ties.get(label);
        if (tied != null) {
            refuseUnlessShared(tied);
            return null;
        }
        return quick.matchAndAdoptLabel(label) ? quick : displaced.get(label);
    }

    /** A tie between a tenant's files must not fail a call that the shared files can answer. */
    private void refuseUnlessShared(List<Entry> tied) {
        if (shared == null || shared.winnerOf(tied.get(0).label()) == null) {
            throw TiedLabelException.of(tied);
        }
    }

    @Override
    public Entry get(String label) {
        Entry entry = find(label);
        if (entry == null) {
            throw MissingLabels.explain(label, selection, this);
        }
        return entry;
    }

    @Override
    public @Nullable Entry findQualified(String code) {
        int colon = code.indexOf(':');
        return colon < 0 ? null : findIn(code.substring(0, colon), code.substring(colon + 1));
    }

    @Override
    public @Nullable Entry findIncluded(String label, Entry including) {
        Entry own = findIn(including.catalog(), label);
        return own != null ? own : find(label);
    }

    private @Nullable Entry findIn(String catalog, String label) {
        LabelTable table = byCatalog.get(catalog);
        if (table == null) {
            if (!selection.has(catalog)) {
                return null;
            }
            table = selection.snapshot().select(List.of(catalog)).tableFor(precedence.chain());
            byCatalog.put(catalog, table);
        }
        return table.find(label);
    }

    @Override
    public LabelTable allCatalogs() {
        LabelTable table = ofAllCatalogs;
        if (table == null) {
            table = selection.snapshot().select(List.of()).tableFor(precedence.chain());
            ofAllCatalogs = table;
        }
        return table;
    }

    @Override
    public Entries shared() {
        return requireNonNullElse(shared, this);
    }

    @Override
    public Set<String> labels() {
        return labels.get();
    }

    private Set<String> listLabels() {
        Set<String> inOrder = new LinkedHashSet<>();
        for (CatalogFile file : files()) {
            file.entries().forEach(entry -> inOrder.add(entry.label()));
        }
        return Collections.unmodifiableSet(inOrder);
    }
}
