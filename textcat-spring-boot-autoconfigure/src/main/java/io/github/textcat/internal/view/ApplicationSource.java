package io.github.textcat.internal.view;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adapts a {@link TextCatalog} that the application supplies, which may be its own class, a proxy or a built-in catalog. */
record ApplicationSource(Supplier<TextCatalog> catalog) implements EntrySource {

    @Override
    public Entries entries(Locale locale, boolean named) {
        // If the call names no locale, the catalog decides which is current.
        TextCatalog view = named ? catalog.get().in(locale) : catalog.get();
        return view instanceof LiveCatalog builtIn ? builtIn.entries(null) : new ApplicationEntries(view);
    }

    /** The API can't list a catalog's locales, so only the current one is checked. */
    @Override
    public Set<Locale> localesFor(@Nullable String label) {
        return Set.of();
    }

    @Override
    public Set<String> labelsInAnyLocale() {
        return catalog.get().labels();
    }

    @Override
    public boolean hasInOtherLocale(String label) {
        try {
            catalog.get().text(label);
            return true;
        } catch (MissingLabelException e) {
            return false;
        }
    }

    @Override
    public boolean hasFiles() {
        return true;
    }

    @Override
    public List<Problem> findings(boolean hints) {
        return hints ? catalog.get().hints() : catalog.get().problems();
    }

    @Override
    public EntrySource after(Snapshot current, Snapshot next) {
        return this;
    }

    @Override
    public String toString() {
        return catalog.get().toString();
    }
}
