package io.github.textcat.internal.spring.bundle.check;

import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.catalog.TiedLabelException;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.view.LiveCatalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the labels of bundles for one tenant.
 *
 * <p>The shared entries have passed already, so only the tenant's can be at fault, and only through the place where they
 * stand. Most are plain sentences, which can be checked alone. For any other, the whole label is checked, but only in the
 * locales where that entry stands as it has stood in no other.
 */
public final class TenantLabelCheck {
    private final Set<Entry> overrides;
    private final Set<String> labels = new HashSet<>();
    private final CodeReport report;

    public TenantLabelCheck(Snapshot tenant, CodeReport report) {
        this.overrides = new HashSet<>(tenant.tenantEntries());
        this.report = report;
        overrides.forEach(entry -> labels.add(entry.label()));
    }

    /** Checks the label for which the shared files have the result {@code original}. */
    public void run(BundleMethod method, LabelCheck original, LiveCatalog catalog) {
        Map<Locale, Entries> locales =
                method.localesToCheck(catalog, original.original().label());
        List<LocaleCheck> checks = checkLocales(method, locales, original);
        if (checks.isEmpty()) {
            return;
        }
        // The shared original shows what the tenant's braces could be meant as.
        checks.add(0, original.locales.iterator().next());
        LabelCheck check = new LabelCheck(method, Map.of(), checks, entry -> !original.hasRead(entry));
        report.errors().addAll(method, check.errors);
        new MethodHints(method, List.of(check)).addOfLabels(report.hints());
    }

    private List<LocaleCheck> checkLocales(BundleMethod method, Map<Locale, Entries> locales, LabelCheck original) {
        Suggestions suggestions = report.suggestions();
        List<LocaleCheck> checks = new ArrayList<>();
        Set<OverridePlace> checked = new HashSet<>();
        locales.forEach((locale, entries) -> {
            Entry first = suggestions.require(original.original().label(), entries);
            LocaleCheck known = original.in(locale);
            List<OverridePlace> places = known == null ? List.of() : placesIn(known, first, entries, locale);
            // In JSON or XML, what stands around an entry decides whether it is right.
            if (known != null && !known.hasDocument) {
                for (OverridePlace place : places) {
                    if (!checked.contains(place) && passesAlone(method, place, first, entries)) {
                        checked.add(place);
                    }
                }
            }
            if (known == null || !checked.containsAll(places)) {
                LocaleCheck check = LocaleCheck.of(method, first, entries, suggestions);
                checked.addAll(placesIn(check, first, entries, locale));
                checks.add(check);
            }
        });
        for (OverridePlace place : checked) {
            if (place.entry() != null) {
                report.checkedOverrides().add(place.entry());
            }
        }
        return checks;
    }

    /** Whether an entry has nothing to report as a method's own entry, and nothing that its place could make wrong. */
    private static boolean passesAlone(BundleMethod method, OverridePlace place, Entry first, Entries entries) {
        Entry entry = place.entry();
        if (entry == null || entry.mayInclude() || !place.loops().isEmpty() || (entry.isHtml() && !first.isHtml())) {
            return false;
        }
        Outline outline = new MethodReading(method).outlineOf(entry, Set.of());
        if (outline.printed().hasBraces()) {
            return false;
        }
        if (outline.uses().isEmpty()) {
            return true;
        }
        LocaleCheck alone = LocaleCheck.of(method, entry, entries, Suggestions.NEVER);
        return alone.errors.isEmpty() && alone.hints.isEmpty();
    }

    /** Where the tenant's entries stand among those that a check has reached. */
    private List<OverridePlace> placesIn(LocaleCheck check, Entry first, Entries entries, Locale locale) {
        List<OverridePlace> places = new ArrayList<>();
        if (overrides.contains(first)) {
            places.add(new OverridePlace(first, Map.of(), false, first.mayInclude() ? locale : null));
        }
        check.expansion.includes().forEach((use, earlier) -> {
            if (labels.contains(earlier.label())) {
                Entry entry = includedBy(use, entries);
                if (entry == null || overrides.contains(entry)) {
                    places.add(new OverridePlace(
                            entry, loopsAround(use), use.guarded, entry == null || entry.mayInclude() ? locale : null));
                }
            }
        });
        return places;
    }

    /** Null if the tenant has made the label ambiguous, which checking the locale reports. */
    private static @Nullable Entry includedBy(Expansion.Use use, Entries entries) {
        try {
            return entries.findAnywhere(use.key().includedLabel(), use.entry());
        } catch (TiedLabelException e) {
            return null;
        }
    }

    private static Map<String, String> loopsAround(Expansion.Use use) {
        Map<String, String> loops = new HashMap<>();
        use.loops.forEach((element, loop) -> loops.put(element, loop.argument()));
        return loops;
    }

    /**
     * All that the check of one of the tenant's entries depends on.
     *
     * @param loops for each element of the loops around it, what the loop goes through
     * @param locale null unless the entry has includes, which may lead elsewhere in each locale
     */
    private record OverridePlace(
            @Nullable Entry entry,
            Map<String, String> loops,
            boolean guarded,
            @Nullable Locale locale) {}
}
