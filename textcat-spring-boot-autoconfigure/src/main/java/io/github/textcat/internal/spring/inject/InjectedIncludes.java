package io.github.textcat.internal.spring.inject;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Checks the includes of an injected entry. */
final class InjectedIncludes {

    private InjectedIncludes() {}

    static void check(TextRequest request, LiveCatalog before, LiveCatalog after, Set<Problem> hints) {
        List<Expansion> expansions = expand(request, after);
        if (request.form() == TextRequest.Form.HANDLE) {
            expansions.forEach(expansion ->
                    expansion.badIncludes().forEach(bad -> refuseIfNewlyBad(bad, expand(request, before))));
            return;
        }
        for (Expansion expansion : expansions) {
            Entry entry = expansion.reached().get(0);
            entry.outline().uses().stream()
                    .map(ArgumentUse::key)
                    .filter(Key::isInclude)
                    .findFirst()
                    .ifPresent(key -> hints.add(new Problem(
                            entry.originAt(key.offset()),
                            "In " + Quotes.label(entry.label()) + ", " + key + " stays as written in " + request.point()
                                    + ". Inject a Text and call format(), or use a bundle.")));
        }
    }

    /** Refuses an edit that breaks an include that worked. A new include is left alone, since the text may never be filled. */
    private static void refuseIfNewlyBad(Expansion.BadInclude bad, List<Expansion> before) {
        String label = bad.error().key().includedLabel();
        boolean wasIncluded = before.stream()
                .flatMap(expansion -> expansion.reached().stream())
                .anyMatch(entry -> entry.label().equals(label));
        boolean wasBad = before.stream()
                .flatMap(expansion -> expansion.badIncludes().stream())
                .anyMatch(earlier -> earlier.identity().equals(bad.identity()));
        if (wasIncluded && !wasBad) {
            throw bad.place().failure(bad.error());
        }
    }

    private static List<Expansion> expand(TextRequest request, LiveCatalog catalog) {
        Locale locale = request.locale();
        return Expansion.of(
                request.label(),
                locale != null ? List.of(catalog.entries(locale)) : catalog.inEveryLocale(request.label()));
    }
}
