package io.github.textcat.internal.view;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries that one call reads from an application's own catalog, through the API. */
final class ApplicationEntries implements Entries {

    private final TextCatalog catalog;
    // Set if the catalog turns out to hand out built-in texts, as a proxy does.
    private @Nullable LiveCatalog behind;

    ApplicationEntries(TextCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public @Nullable Entry find(String label) {
        return catalog.find(label).isPresent() ? get(label) : null;
    }

    @Override
    public Entry get(String label) {
        Text text = catalog.text(label);
        if (text instanceof LiveText builtIn) {
            behind = builtIn.catalog();
            return builtIn.entry();
        }
        return Entry.temporary(label, text.get(), text.origin());
    }

    @Override
    public @Nullable Entry findQualified(String code) {
        return null;
    }

    @Override
    public @Nullable Entry findIncluded(String label, Entry including) {
        return find(label);
    }

    @Override
    public Entries allCatalogs() {
        return behind == null ? this : behind.entries(null).allCatalogs();
    }

    @Override
    public Set<String> labels() {
        return catalog.labels();
    }

    @Override
    public Map<String, String> texts() {
        return catalog.asMap();
    }
}
