package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.check.line.LineChecks;
import io.github.textcat.internal.wording.Findings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks files whose entries override others. Tenants and {@code withFallback} differ only in their {@link Route}. */
record OverrideCheck(Originals originals, Route route, Findings findings) {

    void run(List<CatalogFile> files) {
        List<Entry> entries = Checks.entriesOf(files).toList();
        Set<String> included = Originals.includedBy(entries);
        for (CatalogFile file : files) {
            originals.findUnused(file, included, findings);
            LineChecks.findLabelsInText(file, originals.labels(), findings);
        }
        Map<List<String>, List<Entry>> byLabel = new LinkedHashMap<>();
        for (Entry entry : entries) {
            byLabel.computeIfAbsent(List.of(entry.catalog(), entry.label()), same -> new ArrayList<>())
                    .add(entry);
        }
        byLabel.values().forEach(this::compare);
        checkIncludes(entries);
    }

    /** Takes one label of one catalog, in all of its languages. */
    private void compare(List<Entry> versions) {
        Entry first = versions.get(0);
        Function<Locale, Entries> entries = locale -> route.entries(first.catalog(), locale);
        List<Entry> replaced = route.replacedBy(first);
        List<Entry> ofBaseFiles =
                replaced.stream().filter(OverrideCheck::isInABaseFile).toList();
        Leeway leeway = new Leeway(ofBaseFiles.isEmpty() ? replaced : ofBaseFiles, Leeway.MayDrop.REPLACED_VALUES);
        for (Entry override : versions) {
            if (!replaced.isEmpty()) {
                new OverrideComparison(entries, override, route.counterpartOf(override, replaced), findings)
                        .run(leeway, route.isCheckedByABundle(override));
            }
            // As in any catalog, a translation must have the placeholders of its own base file.
            for (Entry base : versions) {
                if (isInABaseFile(base) && !isInABaseFile(override)) {
                    new TranslatedPlaceholderCheck(entries, base, findings).compareAlone(override, leeway);
                }
            }
        }
        route.checkWhereItApplies(versions, replaced, findings);
    }

    private static boolean isInABaseFile(Entry entry) {
        return entry.locale().equals(Locale.ROOT);
    }

    private void checkIncludes(List<Entry> entries) {
        Map<String, List<Entry>> byCatalog =
                entries.stream().filter(Entry::mayInclude).collect(Collectors.groupingBy(Entry::catalog));
        byCatalog.forEach((catalog, including) -> {
            IncludeCheck includes = new IncludeCheck(including, new CheckMemory());
            route.locales().forEach(locale -> includes.run(locale, route.entries(catalog, locale)));
            includes.addTo(findings);
        });
    }

    /** One way to put overrides on top of other text. */
    interface Route {
        /** The entries whose place an override's label takes, in all locales. */
        List<Entry> replacedBy(Entry override);

        /** The one of those to compare it with. */
        Entry counterpartOf(Entry override, List<Entry> replaced);

        /** The locales in which an override may be used. */
        Set<Locale> locales();

        /** What a call finds, with the overrides in place. */
        Entries entries(String catalog, Locale locale);

        /** Whether its placeholders have been checked against a method, which may have more names than the original. */
        boolean isCheckedByABundle(Entry override);

        /** Finds a label that takes effect in other languages or catalogs than its author thinks. */
        void checkWhereItApplies(List<Entry> versions, List<Entry> replaced, Findings findings);
    }
}
