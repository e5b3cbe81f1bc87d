package io.github.textcat.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Some of a snapshot's catalogs, seen as one: a {@link LabelTable} for each locale. */
public final class CatalogSelection {

    private static final int REMEMBERED_LOCALES = 512;
    private static final int SLOTS = 64;

    private final Snapshot snapshot;
    private final List<String> names;
    private final List<CatalogFile> files;
    private final Fallback fallback;
    private final Map<List<Locale>, LabelTable> byChain = new ConcurrentHashMap<>();
    private final Map<Locale, LabelTable> byLocale = new ConcurrentHashMap<>();
    // The first locale to reach each slot, in front of the map. A race is harmless, since the fields are final.
    private final @Nullable Slot[] slots = new Slot[SLOTS];

    // Made only for checks and explanations.
    private volatile @Nullable Map<String, List<CatalogFile>> filesByLabel;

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
        this.fallback = new Fallback(files, snapshot.defaultLocale());
    }

    public LabelTable table(Locale locale) {
        int index = locale.hashCode() & (SLOTS - 1);
        Slot slot = slots[index];
        if (slot != null && slot.locale().equals(locale)) {
            return slot.table();
        }
        LabelTable known = byLocale.get(locale);
        LabelTable table = known != null ? known : remember(locale);
        if (slot == null) {
            slots[index] = new Slot(locale, table);
        }
        return table;
    }

    private LabelTable remember(Locale locale) {
        List<Locale> chain = fallback.chain(locale);
        LabelTable table = byChain.get(chain);
        if (table == null) {
            // Built outside the map's lock, so that no reader waits for another.
            table = new LabelTable(files, chain, names);
            byChain.put(chain, table);
        }
        // Callers choose locales, so there is no end to them.
        if (byLocale.size() >= REMEMBERED_LOCALES) {
            byLocale.clear();
        }
        byLocale.put(locale, table);
        return table;
    }

    /** Whether the label is in a translation that has neither a base file nor a default locale to fall back on. */
    boolean hasWithoutFallback(String label) {
        if (!snapshot.defaultLocale().equals(Locale.ROOT) || filesWith(label).isEmpty()) {
            return false;
        }
        Set<String> withFallback = new HashSet<>();
        table(Locale.ROOT).files().forEach(file -> withFallback.add(file.catalog()));
        return filesWith(label).stream().anyMatch(file -> !withFallback.contains(file.catalog()));
    }

    public List<CatalogFile> filesWith(String label) {
        return filesByLabel().getOrDefault(label, List.of());
    }

    /** The labels of all locales. */
    Set<String> labels() {
        return filesByLabel().keySet();
    }

    private Map<String, List<CatalogFile>> filesByLabel() {
        Map<String, List<CatalogFile>> known = filesByLabel;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (CatalogFile file : files) {
                for (Entry entry : file.entries()) {
                    known.computeIfAbsent(entry.label(), label -> new ArrayList<>(1))
                            .add(file);
                }
            }
            filesByLabel = known;
        }
        return known;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    private record Slot(Locale locale, LabelTable table) {}
}
