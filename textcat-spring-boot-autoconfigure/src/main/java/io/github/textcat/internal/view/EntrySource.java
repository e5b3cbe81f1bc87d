package io.github.textcat.internal.view;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Where a {@link LiveCatalog} gets its entries: from the files, from an application's own catalog, or from two layers. */
interface EntrySource {

    /** The entries for one call. {@code named} is false if the locale is only the current one. */
    Entries entries(Locale locale, boolean named);

    /** The locales in which a label may read differently, or none for an application's catalog, which can't list them. */
    default Set<Locale> locales() {
        return Set.of();
    }

    default Set<String> labelsInAnyLocale() {
        Set<String> labels = new LinkedHashSet<>(entries(Locale.ROOT, false).labels());
        for (CatalogFile file : files(false)) {
            file.entries().forEach(entry -> labels.add(entry.label()));
        }
        return labels;
    }

    /** Whether {@code text("a")} may succeed when only another language has [a]. */
    boolean hasInOtherLocale(String label);

    default boolean hasFiles() {
        return true;
    }

    /** Its files, as far as they are known. {@code includable} adds those of the catalogs that only an include can reach. */
    default List<CatalogFile> files(boolean includable) {
        return List.of();
    }

    List<Finding> findings();

    /** This source as the first of two layers. */
    default EntrySource overriding(EntrySource second) {
        return this;
    }

    /** This source, but it never asks for the current tenant. */
    EntrySource withoutTenant();

    /** That source as it would be if {@code next} replaced {@code current}. */
    default EntrySource after(Snapshot current, Snapshot next) {
        return withoutTenant();
    }
}
