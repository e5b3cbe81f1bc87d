package io.github.textcat.internal.view;

import io.github.textcat.Origin;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.value.FormatDefaults;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Repeats a call with the shared text, if it has failed with a tenant's. No check can know every call's arguments, and a
 * tenant's mistake must not become the application's.
 *
 * @param labels those that the call fills
 * @param used the entries that it has failed with
 */
public record SharedFallback(RuntimeException failure, List<String> labels, Entries used, FormatDefaults log) {

    /** Throws the first failure if no tenant's entry had a part in it, or if the call fails again. */
    public <T, E extends Throwable> T repeat(Call<T, E> call) throws E {
        Entries shared = used.shared();
        try {
            List<Entry> overrides = shared.equals(used) ? List.of() : overridesOf(shared);
            if (!overrides.isEmpty()) {
                T result = call.with(shared);
                warnOnce(overrides);
                return result;
            }
        } catch (RuntimeException again) {
            throw failure;
        }
        throw failure;
    }

    /** They are told by their origins, since an application's own catalog may stand in between. */
    private List<Entry> overridesOf(Entries shared) {
        Set<Origin> ofShared = reachedIn(shared).stream().map(Entry::origin).collect(Collectors.toSet());
        return reachedIn(used).stream()
                .filter(entry -> !ofShared.contains(entry.origin()))
                .toList();
    }

    private List<Entry> reachedIn(Entries entries) {
        List<Entry> roots = new ArrayList<>();
        for (String label : labels) {
            Entry entry = entries.findMessage(label);
            if (entry != null) {
                roots.add(entry);
            }
        }
        return Expansion.of(roots, () -> entries, Expansion.Reading.FULL, Suggestions.NEVER)
                .reached();
    }

    private void warnOnce(List<Entry> overrides) {
        String reason = failure instanceof TextCatalogException known ? known.description() : failure.toString();
        // The failure may be elsewhere, as in a shared entry that the tenant has taken out of its 'if'.
        List<Entry> suspects = overrides.stream()
                .filter(entry -> reason.startsWith(entry.origin().source())
                        && reason.contains("In " + Quotes.label(entry.label())))
                .findFirst()
                .map(List::of)
                .orElse(overrides);
        List<List<String>> versions = suspects.stream()
                .map(entry -> List.of(entry.origin().source(), entry.label(), entry.text()))
                .toList();
        if (log.warnedAbout().addAll(versions)) {
            String named = Quotes.some(suspects, entry -> Quotes.label(entry.label()) + " at " + entry.origin(), 5);
            log.warn("A call got the shared text, because it failed with the tenant's " + named
                    + ". This is logged once.\n"
                    + (failure instanceof TextCatalogException ? failure.getMessage() : reason));
        }
    }

    /** Fills the labels from the given entries. */
    public interface Call<T, E extends Throwable> {
        T with(Entries entries) throws E;
    }
}
