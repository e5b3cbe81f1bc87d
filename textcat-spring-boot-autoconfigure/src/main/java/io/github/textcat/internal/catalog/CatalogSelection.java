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
    final List<CatalogFile> files;
    private final LocaleFallback fallback;
    private final Map<List<Locale>, LabelTable> byChain = new ConcurrentHashMap<>();
    private final Map<Locale, LabelTable> byLocale = new ConcurrentHashMap<>();

    // Built only for checks and error messages.
    private final Lazy<Map<String, List<CatalogFile>>> filesByLabel = new Lazy<>(this::groupByLabel);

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
        this.fallback = new LocaleFallback(files, snapshot.defaultLocale());
    }

    public Entries entries(Locale locale) {

        LabelTable known = byLocale.get(locale);
        return known != null ? known : remember(locale);
    }

    private LabelTable remember(Locale locale) {
        LabelTable table = tableFor(fallback.chain(locale));
        // A request can name any locale, so this map must be bounded.
        if (byLocale.size() >= REMEMBERED_LOCALES) {
            byLocale.clear();
        }
        byLocale.put(locale, table);
        return table;
    }

    LabelTable tableFor(List<Locale> chain) {
        LabelTable table = byChain.get(chain);
        if (table == null) {
            // Built outside the map's lock, so that no thread waits for another.
            table = new LabelTable(this, new Precedence(chain, names));
            byChain.put(chain, table);
        }
        return table;
    }

    /** The rule that look-ups in a locale follow. */
    public Precedence precedence(Locale locale) {
        return new Precedence(fallback.chain(locale), names);
    }

    /** One of the selected catalogs, or null if none of them has that name. */
    @Nullable
    CatalogSelection only(String catalog) {
        return (names.isEmpty() ? snapshot.catalogNames() : names).contains(catalog)
                ? snapshot.select(List.of(catalog))
                : null;
    }

    /** The locales of the catalogs that have a label, after the root locale, which stands for every language with no file. */
    public Set<Locale> localesFor(String label) {
        Set<Locale> locales = new LinkedHashSet<>(List.of(Locale.ROOT));
        filesWith(label).stream()
                .map(CatalogFile::catalog)
                .distinct()
                .forEach(name -> snapshot.files(name).forEach(file -> locales.add(file.locale())));
        return locales;
    }

    /** Whether the label is in a translation that has neither a base file nor a default locale to fall back on. */
    public boolean hasWithoutFallback(String label) {
        if (!snapshot.defaultLocale().equals(Locale.ROOT) || filesWith(label).isEmpty()) {
            return false;
        }
        Set<String> withFallback = new HashSet<>();
        tableFor(fallback.chain(Locale.ROOT)).files.forEach(file -> withFallback.add(file.catalog()));
        return filesWith(label).stream().anyMatch(file -> !withFallback.contains(file.catalog()));
    }

    List<CatalogFile> filesWith(String label) {
        return filesByLabel.get().getOrDefault(label, List.of());
    }

    /** The labels of all locales. */
    public Set<String> labels() {
        return filesByLabel.get().keySet();
    }

    private Map<String, List<CatalogFile>> groupByLabel() {
        Map<String, List<CatalogFile>> groups = new LinkedHashMap<>();
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                groups.computeIfAbsent(entry.label(), label -> new ArrayList<>(1))
                        .add(file);
            }
        }
        return groups;
    }

    public Snapshot snapshot() {
        return snapshot;
    }
}
