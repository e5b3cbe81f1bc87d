package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.template.CompiledText;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry, and the entries through which a call or a check has reached it. */
public final class IncludeChain implements CompiledText.Includes {

    private static final int LISTED = 5;

    private final Supplier<Entries> entries;
    private final Entry entry;
    private final @Nullable IncludeChain outer;

    IncludeChain(Supplier<Entries> entries, Entry entry, @Nullable IncludeChain outer) {
        this.entries = entries;
        this.entry = entry;
        this.outer = outer;
    }

    public Entry entry() {
        return entry;
    }

    /** The entry that includes this one, or null for the first. */
    public @Nullable IncludeChain outer() {
        return outer;
    }

    @Override
    public String fill(Key key, BiFunction<CompiledText, CompiledText.Includes, String> filler) {
        IncludeChain inner = follow(key, true);
        try {
            return filler.apply(inner.entry.compiledForCall(), inner);
        } catch (PlaceholderException e) {
            throw inner.failure(e);
        }
    }

    /** Follows an include, or throws a {@link PlaceholderException}. Looking for a similar label is slow, so it is optional. */
    IncludeChain follow(Key key, boolean suggest) {
        Entry included = find(key);
        if (included == null) {
            String label = key.includedLabel();
            String reason = "can't be included: there is no entry " + Quotes.label(label);
            String escape = key.type().isEncoding() ? "double the braces if they" : "write {" + key + "} if the braces";
            String fix = "Correct the label, add the entry to a base file, or " + escape + " are text.";
            throw new PlaceholderException(key, reason + (suggest ? didYouMean(label) : "."), fix);
        }
        for (IncludeChain link = this; link != null; link = link.outer) {
            if (link.entry.isSameAs(included)) {
                String reason = "forms a cycle: " + Quotes.label(included.label()) + " would include itself.";
                throw new PlaceholderException(key, reason, "Remove one of the includes.");
            }
        }
        return new IncludeChain(entries, included, this);
    }

    /** Whether a label exists, and isn't one of the entries in this chain. */
    public boolean couldInclude(String label) {
        return !label.equals(entry.label())
                && (outer != null
                        ? outer.couldInclude(label)
                        : entries.get().allCatalogs().labels().contains(label));
    }

    private String didYouMean(String label) {
        Entries all = entries.get().allCatalogs();
        String nearMisses = all instanceof LabelTable table ? MissingLabels.nearMisses(label, table) : "";
        if (!nearMisses.isEmpty()) {
            return "." + nearMisses;
        }
        Set<String> labels = all.labels();
        return Spelling.didYouMean(labels.contains(label + ".html") ? label + ".html" : label, labels);
    }

    private @Nullable Entry find(Key key) {
        try {
            Entry near = entries.get().findIncluded(key.includedLabel(), entry);
            return near != null ? near : entries.get().allCatalogs().findIncluded(key.includedLabel(), entry);
        } catch (TiedLabelException e) {
            String fix = "Rename the label in one of those files, or add it to the catalog that has the include.";
            throw new PlaceholderException(key, "can't be included. " + e.description(), fix);
        }
    }

    /** Starts a sentence about the entry: "In [signature], included by [shipped], ". */
    public String introduction() {
        List<String> includers = Stream.iterate(outer, Objects::nonNull, link -> requireNonNull(link).outer)
                .map(link -> Quotes.label(requireNonNull(link).entry.label()))
                .toList();
        return "In " + Quotes.label(entry.label())
                + (outer == null ? "" : ", included by " + Quotes.some(includers, LISTED)) + ", ";
    }

    public TextCatalogException failure(PlaceholderException error) {
        String description = entry.originAt(error.offset()) + ": " + introduction() + error.getMessage();
        return new TextCatalogException(description, error.action(), error.getCause());
    }
}
