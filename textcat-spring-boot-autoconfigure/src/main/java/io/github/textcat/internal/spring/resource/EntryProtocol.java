package io.github.textcat.internal.spring.resource;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.store.CatalogBeans;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ProtocolResolver;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** Resolves {@code textcat:label} and {@code textcat:catalog:label}, in the default locale. */
public record EntryProtocol(CatalogBeans catalogs) implements ProtocolResolver {

    static final String PREFIX = "textcat:";

    @Override
    public @Nullable Resource resolve(String location, ResourceLoader loader) {
        if (!location.startsWith(PREFIX)) {
            return null;
        }
        String name = location.substring(PREFIX.length());
        Snapshot snapshot = catalogs.store().snapshot();
        int colon = name.indexOf(':');
        // A label may contain a colon, so the part before the colon is a catalog name only if that catalog exists.
        boolean qualified = colon > 0 && snapshot.catalogNames().contains(name.substring(0, colon));
        String catalog = qualified ? name.substring(0, colon) : "";
        return new EntryResource(
                catalogs, catalog, qualified ? name.substring(colon + 1) : name, snapshot.defaultLocale());
    }
}
