package io.github.textcat.internal.view;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.TiedLabelException;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.PassingFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a {@link TextCatalog} that the application supplies, which may be its own class, a proxy or a built-in catalog. */
final class ApplicationSource implements EntrySource, Entries {

    private final Supplier<TextCatalog> catalog;
    private final boolean followsTenant;
    // Set during a call if the catalog turns out to hand out built-in texts, as a proxy does.
    private @Nullable LiveCatalog behind;

    ApplicationSource(Supplier<TextCatalog> catalog, boolean followsTenant) {
        this.catalog = catalog;
        this.followsTenant = followsTenant;
    }

    /** Every use of the catalog goes through here, since it may hand the question on to a built-in one. */
    private <T> T ask(Function<TextCatalog, T> question) {
        if (followsTenant) {
            return question.apply(catalog.get());
        }
        try {
            return NoTenant.call(() -> question.apply(catalog.get()));
        } catch (MissingLabelException | TiedLabelException e) {
            throw e;
        } catch (TextCatalogException e) {
            // A check must not take it for a mistake in the text.
            throw new PassingFailure(e.description(), e.action(), e);
        }
    }

    @Override
    public Entries entries(Locale locale, boolean named) {
        // If the call names no locale, the catalog decides which is current.
        return ask(own -> entriesOf(named ? own.in(locale) : own));
    }

    private Entries entriesOf(TextCatalog view) {
        return view instanceof LiveCatalog builtIn
                ? builtIn.entries(null)
                : new ApplicationSource(() -> view, followsTenant);
    }

    @Override
    public @Nullable Entry find(String label) {
        return ask(own -> own.find(label)).isPresent() ? get(label) : null;
    }

    @Override
    public Entry get(String label) {
        return ask(own -> entryOf(label, own.text(label)));
    }

    private Entry entryOf(String label, Text text) {
        if (text instanceof LiveText builtIn) {
            behind = followsTenant ? builtIn.catalog() : builtIn.catalog().withoutTenant();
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
    public Entries shared() {
        return withoutTenant();
    }

    @Override
    public ApplicationSource withoutTenant() {
        return followsTenant ? new ApplicationSource(catalog, false) : this;
    }

    @Override
    public Set<String> labels() {
        return ask(TextCatalog::labels);
    }

    @Override
    public boolean hasInOtherLocale(String label) {
        try {
            ask(own -> own.text(label));
            return true;
        } catch (MissingLabelException e) {
            return false;
        }
    }

    @Override
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        ask(TextCatalog::problems).forEach(problem -> all.add(Finding.of(FindingKind.MALFORMED, problem, "")));
        ask(TextCatalog::hints).forEach(hint -> all.add(Finding.of(FindingKind.ABOUT_CODE, hint, "")));
        return all;
    }

    @Override
    public String toString() {
        return catalog.get().toString();
    }
}
