package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.template.CompiledText;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry, and the entries through which a call or a check has reached it. */
public final class IncludeChain {

    private static final int LISTED = 5;

    private final Entry entry;
    private final @Nullable IncludeChain outer;

    IncludeChain(Entry entry, @Nullable IncludeChain outer) {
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

    /** What a call uses to fill the includes of this entry. */
    CompiledText.Includes includesFrom(Entries entries) {
        return (key, filler) -> {
            IncludeChain inner = follow(key, entries, Suggestions::searchForInclude);
            try {
                filler.accept(inner.entry.compiledForCall(), inner.includesFrom(entries));
            } catch (PlaceholderException e) {
                throw inner.failure(e);
            }
        };
    }

    /** Follows an include, or throws a {@link PlaceholderException}. {@code suggest} ends the sentence about an unknown label. */
    IncludeChain follow(Key key, Entries entries, BiFunction<String, Entries, String> suggest) {
        String label = key.includedLabel();
        Entry included;
        try {
            included = entries.findAnywhere(label, entry);
        } catch (TiedLabelException e) {
            String fix = "Rename the label in one of those files, or add it to the catalog that has the include.";
            throw new PlaceholderException(key, "can't be included. " + e.description(), fix);
        }
        if (included == null) {
            String reason = "can't be included: there is no entry " + Quotes.label(label);
            String escape = key.type().isEncoding() ? "double the braces if they" : "write {" + key + "} if the braces";
            String fix = "Correct the label, add the entry to a base file, or " + escape + " are text.";
            throw new PlaceholderException(key, reason + suggest.apply(label, entries), fix);
        }
        for (IncludeChain link = this; link != null; link = link.outer) {
            if (link.entry.isSameAs(included)) {
                String reason = "forms a cycle: " + Quotes.label(included.label()) + " would include itself.";
                throw new PlaceholderException(key, reason, "Remove one of the includes.");
            }
        }
        return new IncludeChain(included, this);
    }

    /** The entry in this chain that has the label, if there is one. */
    public @Nullable Entry entryWith(String label) {
        if (label.equals(entry.label())) {
            return entry;
        }
        return outer == null ? null : outer.entryWith(label);
    }

    /** Starts a sentence about the entry: "In [signature], included by [shipped], ". */
    public String introduction() {
        List<String> includers = Stream.iterate(outer, Objects::nonNull, link -> requireNonNull(link).outer)
                .map(link -> Quotes.label(requireNonNull(link).entry.label()))
                .toList();
        return "In " + Quotes.label(entry.label())
                + (outer == null ? "" : ", included by " + Quotes.some(includers, LISTED)) + ", ";
    }

    /** Adds a mistake in the entry. One that is reached in several ways is listed once. */
    public void report(PlaceholderException error, Failures errors) {
        errors.addOnce(failure(error), entry.failure(error).description());
    }

    public TextCatalogException failure(PlaceholderException error) {
        String description = entry.originAt(error.offset()) + ": " + introduction() + error.getMessage();
        return new TextCatalogException(description, error.action(), error.getCause());
    }
}
