package io.github.textcat.internal.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries of some of a snapshot's catalogs, for one requested locale. */
record SnapshotEntries(CatalogSelection selection, Locale locale, LabelTable table) implements Entries {

    @Override
    public @Nullable Entry find(String label) {
        return table.find(label);
    }

    @Override
    public Entry get(String label) {
        Entry entry = table.find(label);
        if (entry == null) {
            throw MissingLabels.explain(label, selection, table);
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
        String catalog = including.catalog();
        Entry winner = table.isTied(label) ? null : table.find(label);
        Entry own = winner != null && winner.catalog().equals(catalog) ? winner : findIn(catalog, label);
        return own != null ? own : table.find(label);
    }

    private @Nullable Entry findIn(String catalog, String label) {
        CatalogSelection only = selection.only(catalog);
        return only == null ? null : only.entries(locale).find(label);
    }

    @Override
    public Entries allCatalogs() {
        return selection.snapshot().select(List.of()).entries(locale);
    }

    @Override
    public Set<String> labels() {
        return table.labels();
    }

    @Override
    public Map<String, String> texts() {
        return table.texts();
    }
}
