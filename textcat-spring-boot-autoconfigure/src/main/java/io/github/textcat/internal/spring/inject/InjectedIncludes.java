package io.github.textcat.internal.spring.inject;

import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.FindingKind;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Checks the includes of an injected entry. */
final class InjectedIncludes {

    private InjectedIncludes() {}

    static void check(TextRequest request, LiveCatalog before, LiveCatalog after, CodeReport report) {
        List<Expansion> expansions = expand(request, after, report.suggestions());
        if (request.form() == TextRequest.Form.HANDLE) {
            expansions.forEach(expansion -> expansion
                    .badIncludes()
                    .forEach(bad -> refuseIfNewlyBad(bad, expand(request, before, Suggestions.NEVER))));
            return;
        }
        String advice =
                " stays as written in " + request.point() + ". Inject a Text and call format(), or use a bundle.";
        for (Expansion expansion : expansions) {
            Entry entry = expansion.reached().get(0);
            entry.outline().includes.stream()
                    .findFirst()
                    .ifPresent(key -> report.hints()
                            .add(FindingKind.ABOUT_CODE, entry.owner(), entry.problemAt(key.offset(), key + advice)));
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
            throw bad.failure();
        }
    }

    private static List<Expansion> expand(TextRequest request, LiveCatalog catalog, Suggestions suggestions) {
        Locale locale = request.locale();
        Collection<Entries> locales = locale != null
                ? List.of(catalog.entries(locale))
                : catalog.inEveryLocale().values();
        return Expansion.of(request.label(), locales, suggestions);
    }
}
