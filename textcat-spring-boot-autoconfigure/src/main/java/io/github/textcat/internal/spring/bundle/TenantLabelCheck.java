package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.catalog.TiedLabelException;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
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
final class TenantLabelCheck {
    private final Set<Entry> overrides;
    private final Set<String> labels = new HashSet<>();
    private final BundleResults ofShared;
    private final BundleResults last;

    /** {@code last} has the results of the same files over an earlier shared snapshot, or is empty. */
    TenantLabelCheck(Snapshot tenant, BundleResults ofShared, BundleResults last) {
        this.overrides = new HashSet<>(tenant.tenantEntries());
        this.ofShared = ofShared;
        // An include may lead to a shared entry that no shared check has read.
        this.last = overrides.stream().anyMatch(Entry::mayInclude) ? new BundleResults() : last;
        overrides.forEach(entry -> labels.add(entry.label()));
    }

    void run(BundleMethod method, String label, LiveCatalog catalog, BundleReport report) {
        List<Object> subject = BundleResults.keyOf(method, label);
        LabelCheck original = ofShared.shared.get(subject);
        if (original == null) {
            return;
        }
        Map<Locale, Entries> locales = method.localesToCheck(catalog, label);
        List<@Nullable LocaleCheck> basis = new ArrayList<>(locales.size() + 1);
        basis.add(original.locales.iterator().next());
        locales.keySet().forEach(locale -> basis.add(original.in(locale)));
        Result result = last.ofTenant.get(subject);
        if (result == null || basis.contains(null) || !result.basis().equals(basis)) {
            Set<Entry> reached = new HashSet<>();
            List<LocaleCheck> checks = checkLocales(method, locales, original, reached, report.suggestions());
            result = new Result(
                    basis,
                    checks.isEmpty() ? null : compare(method, original, checks, report.errors()),
                    List.copyOf(reached));
        }
        report.results().ofTenant.put(subject, result);
        if (result.hints() != null) {
            report.hints().addAll(result.hints());
        }
        report.hints().markChecked(result.reached());
    }

    private List<LocaleCheck> checkLocales(
            BundleMethod method,
            Map<Locale, Entries> locales,
            LabelCheck original,
            Set<Entry> reached,
            Suggestions suggestions) {
        List<LocaleCheck> checks = new ArrayList<>();
        Set<Place> checked = new HashSet<>();
        locales.forEach((locale, entries) -> {
            Entry first = suggestions.require(original.original().label(), entries);
            LocaleCheck known = original.in(locale);
            boolean needed = known == null;
            for (Place place : known == null ? List.<Place>of() : placesIn(known, first, entries, locale)) {
                if (!checked.contains(place) && passesAlone(method, place, first, entries)) {
                    checked.add(place);
                }
                needed |= !checked.contains(place);
            }
            if (needed) {
                LocaleCheck check = LocaleCheck.of(method, first, entries, suggestions);
                checked.addAll(placesIn(check, first, entries, locale));
                checks.add(check);
            }
        });
        for (Place place : checked) {
            if (place.entry() != null) {
                reached.add(place.entry());
            }
        }
        return checks;
    }

    /** Whether an entry has nothing to report as a method's own entry, and nothing that its place could make wrong. */
    private static boolean passesAlone(BundleMethod method, Place place, Entry first, Entries entries) {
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
    private List<Place> placesIn(LocaleCheck check, Entry first, Entries entries, Locale locale) {
        List<Place> places = new ArrayList<>();
        if (overrides.contains(first)) {
            places.add(new Place(first, Map.of(), false, first.mayInclude() ? locale : null));
        }
        check.expansion.includes().forEach((use, earlier) -> {
            if (labels.contains(earlier.label())) {
                Entry entry = includedBy(use, entries);
                if (entry == null || overrides.contains(entry)) {
                    places.add(new Place(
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

    /** Adds the errors, and returns the hints or null. The shared original shows what the tenant's braces could be meant as. */
    private static @Nullable CodeHints compare(
            BundleMethod method, LabelCheck original, List<LocaleCheck> checks, Failures errors) {
        List<LocaleCheck> all =
                new ArrayList<>(List.of(original.locales.iterator().next()));
        all.addAll(checks);
        LabelCheck check = new LabelCheck(method, Map.of(), all);
        errors.addAll(method, check.errors);
        CodeHints hints = new CodeHints();
        new MethodHints(method, List.of(check)).addOfLabels(hints);
        return hints.isEmpty() ? null : hints;
    }

    /**
     * What is kept for one label. It is small, since there may be thousands of tenants.
     *
     * @param basis the shared checks that it started from. It holds for as long as they do
     * @param hints null if there are none
     * @param reached the tenant's entries that were checked
     */
    record Result(
            List<@Nullable LocaleCheck> basis, @Nullable CodeHints hints, List<Entry> reached) {}

    /**
     * All that the check of one of the tenant's entries depends on.
     *
     * @param loops for each element of the loops around it, what the loop goes through
     * @param locale null unless the entry has includes, which may lead elsewhere in each locale
     */
    private record Place(
            @Nullable Entry entry,
            Map<String, String> loops,
            boolean guarded,
            @Nullable Locale locale) {}
}
