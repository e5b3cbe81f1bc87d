package io.github.textcat.internal.catalog;

import java.util.Set;

/**
 * The value of {@code textcat.tenant-catalogs}: the shared catalogs whose entries a tenant may replace.
 *
 * @param names empty if all are open
 */
public record OpenCatalogs(Set<String> names) {

    public static final OpenCatalogs ALL = new OpenCatalogs(Set.of());

    boolean closes(String sharedCatalog) {
        return !names.isEmpty() && !names.contains(sharedCatalog);
    }
}
