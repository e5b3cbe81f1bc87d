package io.github.textcat.internal.view;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a {@link TextCatalog} that the application supplies, which may be its own class, a proxy or a built-in catalog. */
final class ApplicationSource implements EntrySource, Entries {

    private final Supplier<TextCatalog> catalog;
    // Set during a call if the catalog turns out to hand out built-in texts, as a proxy does.
    private @Nullable LiveCatalog behind;

    ApplicationSource(Supplier<TextCatalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Entries entries(Locale locale, boolean named) {
        // If the call names no locale, the catalog decides which is current.
        TextCatalog view = named ? catalog.get().in(locale) : catalog.get();
        return view instanceof LiveCatalog builtIn ? builtIn.entries(null) : new ApplicationSource(() -> view);
    }

    @Override
    public @Nullable Entry find(String label) {
        return catalog.get().find(label).isPresent() ? get(label) : null;
    }

    @Override
    public Entry get(String label) {
        Text text = catalog.get().text(label);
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
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        catalog.get().problems().forEach(problem -> all.add(new Finding(Kind.MALFORMED, false, problem, "", 1)));
        catalog.get().hints().forEach(hint -> all.add(new Finding(Kind.ABOUT_CODE, true, hint, "", 1)));
        return all;
    }

    @Override
    public String toString() {
        return catalog.get().toString();
    }
}
