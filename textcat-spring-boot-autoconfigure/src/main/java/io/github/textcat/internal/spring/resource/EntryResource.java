package io.github.textcat.internal.spring.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.MissingLabelException;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.store.CatalogBeans;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** An entry's current text as UTF-8. It has a fixed locale and no tenant, because template engines cache a resource by name. */
public final class EntryResource extends AbstractResource {

    private static final String PREFIX = "textcat:";

    private final CatalogBeans catalogs;
    private final String catalog;
    private final String label;
    private final Locale locale;

    /** Creates a resource. An empty catalog name stands for the primary catalog. */
    public EntryResource(CatalogBeans catalogs, String catalog, String label, Locale locale) {
        this.catalogs = catalogs;
        this.catalog = catalog;
        this.label = label;
        this.locale = locale;
    }

    /** Resolves {@code textcat:label} and {@code textcat:catalog:label}, in the default locale. Null for any other location. */
    public static @Nullable Resource at(String location, CatalogBeans catalogs) {
        if (!location.startsWith(PREFIX)) {
            return null;
        }
        String name = location.substring(PREFIX.length());
        Snapshot snapshot = catalogs.store().snapshot();
        int colon = name.indexOf(':');
        // A label may contain a colon, so the part before the colon is a catalog name only if that catalog exists.
        boolean qualified = colon > 0 && snapshot.catalogNames().contains(name.substring(0, colon));
        String label = qualified ? name.substring(colon + 1) : name;
        return new EntryResource(catalogs, qualified ? name.substring(0, colon) : "", label, snapshot.defaultLocale());
    }

    /** An empty label stands for a folder, and exists because template engines check that their prefix exists. */
    @Override
    public boolean exists() {
        return label.isEmpty() || isReadable();
    }

    @Override
    public boolean isReadable() {
        return catalogs.readShared(catalog, all -> all.in(locale).find(label).isPresent());
    }

    @Override
    public InputStream getInputStream() throws IOException {
        try {
            String text = catalogs.readShared(catalog, all -> all.in(locale).get(label));
            return new ByteArrayInputStream(text.getBytes(UTF_8));
        } catch (MissingLabelException e) {
            throw (IOException) new FileNotFoundException(e.getMessage()).initCause(e);
        }
    }

    @Override
    public long lastModified() {
        return catalogs.store().snapshot().loadedAt;
    }

    @Override
    public Resource createRelative(String path) {
        return new EntryResource(catalogs, catalog, StringUtils.applyRelativePath(label, path), locale);
    }

    @Override
    public String getFilename() {
        return label.substring(label.lastIndexOf('/') + 1);
    }

    @Override
    public String getDescription() {
        String name = PREFIX + (catalog.isEmpty() ? "" : catalog + ":") + label;
        return "catalog entry [" + name + "]" + (locale.equals(Locale.ROOT) ? "" : " in " + locale.toLanguageTag());
    }
}
