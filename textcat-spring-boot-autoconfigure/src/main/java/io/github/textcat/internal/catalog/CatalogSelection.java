package io.github.textcat.internal.catalog;

import io.github.textcat.internal.value.Lazy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Some of a snapshot's catalogs, seen as one: a {@link LabelTable} for each locale. */
public final class CatalogSelection {

    private static final int REMEMBERED_LOCALES = 512;

    private final Snapshot snapshot;
    private final List<String> names;
    private final List<CatalogFile> files;
    private final Map<List<Locale>, LabelTable> byChain = new ConcurrentHashMap<>();
    private final Map<Locale, LabelTable> byLocale = new ConcurrentHashMap<>();
    // The first locale to reach each slot. Going through the map takes a message 15% longer. A race is harmless.
    private final @Nullable Slot[] slots = new Slot[64];

    // Built only for checks and error messages.
    private final Lazy<Map<String, List<Entry>>> entriesByLabel = new Lazy<>(this::groupByLabel);

    /** Selects the named catalogs, later ones winning, or all if none is named. */
    CatalogSelection(Snapshot snapshot, List<String> names) {
        this.snapshot = snapshot;
        this.names = names;
        this.files = names.isEmpty()
                ? snapshot.files()
                : names.stream()
                        .distinct()
                        .flatMap(name -> snapshot.files(name).stream())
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
            table = new LabelTable(this, files, new Precedence(chain, names));
            byChain.put(chain, table);
        }
        return table;
    }

    boolean has(String catalog) {
        return (names.isEmpty() ? snapshot.catalogNames() : names).contains(catalog);
    }

    public boolean mayInclude(String label) {
        return entriesWith(label).stream().anyMatch(Entry::mayInclude);
    }

    /** The locales in which a label may read differently. The first is the root locale, for every language with no file. */
    public Set<Locale> localesFor(String label) {
        if (mayInclude(label)) {
            return snapshot.locales();
        }
        Set<Locale> locales = new LinkedHashSet<>(List.of(Locale.ROOT));
        entriesWith(label).stream()
                .map(Entry::catalog)
                .distinct()
                .forEach(name -> snapshot.files(name).forEach(file -> locales.add(file.locale())));
        return locales;
    }

    /** Whether the label is in a translation that has neither a base file nor a default locale to fall back on. */
    public boolean hasWithoutFallback(String label) {
        if (!snapshot.defaultLocale().equals(Locale.ROOT) || entriesWith(label).isEmpty()) {
            return false;
        }
        Set<String> withFallback = new HashSet<>();
        tableFor(snapshot.chain(Locale.ROOT)).files.forEach(file -> withFallback.add(file.catalog()));
        return entriesWith(label).stream().anyMatch(entry -> !withFallback.contains(entry.catalog()));
    }

    List<Entry> entriesWith(String label) {
        return entriesByLabel.get().getOrDefault(label, List.of());
    }

    private Map<String, List<Entry>> groupByLabel() {
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                groups.computeIfAbsent(entry.label(), label -> new ArrayList<>(1))
                        .add(entry);
            }
        }
        return groups;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public List<CatalogFile> files() {
        return files;
    }

    private record Slot(Locale locale, LabelTable table) {}
}
