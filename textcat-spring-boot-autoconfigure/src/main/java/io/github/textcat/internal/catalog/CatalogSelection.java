package io.github.textcat.internal.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Some of a snapshot's catalogs, seen as one: a {@link LabelTable} for each locale. */
public final class CatalogSelection {

    private static final int REMEMBERED_LOCALES = 512;

    private final Snapshot snapshot;
    private final List<String> names;
    // For a tenant, these are its own files, and the shared selection has the others.
    private final List<CatalogFile> ownFiles;
    private final @Nullable CatalogSelection shared;
    private final Map<List<Locale>, LabelTable> byChain = new ConcurrentHashMap<>();
    private final Map<Locale, LabelTable> byLocale = new ConcurrentHashMap<>();
    // The first locale to reach each slot. It is faster than the map. A race is harmless.
    private final @Nullable Slot[] slots = new Slot[64];

    /** Selects the named catalogs, later ones winning, or all if none is named. */
    CatalogSelection(Snapshot snapshot, List<String> names) {
        this.snapshot = snapshot;
        this.names = names;
        this.shared = snapshot.isOfTenant() ? snapshot.shared().select(names) : null;
        this.ownFiles = names.isEmpty()
                ? snapshot.ownFiles()
                : names.stream()
                        .distinct()
                        .filter(name -> !snapshot.isClosed(name))
                        .flatMap(name -> snapshot.ownFiles(name).stream())
                        .toList();
    }

    public Entries entries(Locale locale) {
        int index = locale.hashCode() & (slots.length - 1);
        Slot slot = slots[index];
        if (slot != null && slot.locale().equals(locale)) {
            return slot.table();
        }
        LabelTable table = byLocale.get(locale);
        if (table == null) {
            table = tableFor(snapshot.chain(locale));
            // A request can name any locale, so this map must be bounded.
            if (byLocale.size() >= REMEMBERED_LOCALES) {
                byLocale.clear();
            }
            byLocale.put(locale, table);
            slots[index] = slot != null ? slot : new Slot(locale, table);
        }
        return table;
    }

    LabelTable tableFor(List<Locale> chain) {
        LabelTable table = byChain.get(chain);
        if (table == null) {
            // Built outside the map's lock, so that no thread waits for another.
            table = newTable(chain);
            byChain.put(chain, table);
        }
        return table;
    }

    private LabelTable newTable(List<Locale> chain) {
        LabelTable below = shared == null ? null : shared.tableFor(chain);
        if (below != null && !snapshot.overridesAlong(chain)) {
            return below;
        }
        return new LabelTable(this, ownFiles, new Precedence(chain, names), below);
    }

    boolean has(String catalog) {
        return (names.isEmpty() ? snapshot.catalogNames() : names).contains(catalog);
    }

    /** Whether the label is in a translation that has neither a base file nor a default locale to fall back on. */
    public boolean hasWithoutFallback(String label) {
        return snapshot.defaultLocale().equals(Locale.ROOT)
                && entriesWith(label).stream()
                        .map(entry -> snapshot.files(entry.catalog()))
                        .anyMatch(catalog ->
                                catalog.stream().noneMatch(file -> file.locale().equals(Locale.ROOT)));
    }

    /** A label's entries in all locales. This is slow, so it is not for a call that succeeds. */
    public List<Entry> entriesWith(String label) {
        return files().stream()
                .flatMap(file -> file.entries().stream())
                .filter(entry -> entry.label().equals(label))
                .toList();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public List<CatalogFile> files() {
        return shared == null ? ownFiles : Snapshot.concat(shared.files(), ownFiles);
    }

    private record Slot(Locale locale, LabelTable table) {}
}
