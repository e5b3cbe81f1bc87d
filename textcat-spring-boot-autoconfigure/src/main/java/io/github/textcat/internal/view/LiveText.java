package io.github.textcat.internal.view;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.Text;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.template.Arguments;
import io.github.textcat.internal.value.LocalizedValue;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A label in a live view. */
record LiveText(
        LiveCatalog catalog,
        String label,
        @Nullable ZoneId zone,
        @Nullable UnaryOperator<String> escaper) implements Text, LocalizedValue {

    @Override
    public String get() {
        return entry().text();
    }

    @Override
    public String format(@Nullable Object... arguments) {
        return fill(Arguments.indexed(arguments, catalog.context(null, zone, escaper)));
    }

    @Override
    public String format(Map<String, ?> arguments) {
        return fill(Arguments.named(requireNonNull(arguments), catalog.context(null, zone, escaper)));
    }

    private String fill(Arguments arguments) {
        Entries entries = catalog.entries(null);
        try {
            return fill(arguments, entries);
        } catch (RuntimeException e) {
            return catalog.fallbackFor(e, List.of(label), entries).repeat(shared -> fill(arguments, shared));
        }
    }

    private String fill(Arguments arguments, Entries entries) {
        return entries.get(label).format(arguments, entries);
    }

    @Override
    public Text in(Locale locale) {
        return new LiveText(catalog.in(locale), label, zone, escaper);
    }

    @Override
    public Text in(ZoneId fixed) {
        return new LiveText(catalog, label, requireNonNull(fixed, "zone"), escaper);
    }

    @Override
    public Text escaping(UnaryOperator<String> next) {
        requireNonNull(next, "escaper");
        UnaryOperator<String> first = escaper;
        return new LiveText(catalog, label, zone, first == null ? next : value -> next.apply(first.apply(value)));
    }

    /** A locale of its own wins. So does the current one, if only that has the label. */
    @Override
    public String textFor(Locale locale) {
        Entry entry = catalog.hasFixedLocale() ? null : catalog.entries(locale).find(label);
        return entry != null ? entry.text() : get();
    }

    @Override
    public Origin origin() {
        return entry().origin();
    }

    Entry entry() {
        return catalog.entries(null).get(label);
    }

    @Override
    public String toString() {
        return get();
    }
}
