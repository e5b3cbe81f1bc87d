package io.github.textcat.internal.spring.bundle;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.catalog.TiedLabelException;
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
 * stand. A locale is therefore checked only if one of the tenant's entries stands there as it has stood in no other. An
 * address that is overridden for 30 languages is checked once for each method.
 */
final class TenantLabelCheck {
    private final Set<Entry> overrides;
    private final Set<String> labels = new HashSet<>();
    private final BundleResults shared;
    private final BundleResults last;

    /** {@code last} has the results of the same files over an earlier shared snapshot, or is empty. */
    TenantLabelCheck(Snapshot tenant, BundleResults shared, BundleResults last) {
        this.overrides = new HashSet<>(tenant.tenantEntries());
        this.shared = shared;
        // An include may lead to a shared entry that no shared check has read.
        this.last = overrides.stream().anyMatch(Entry::mayInclude) ? new BundleResults() : last;
        overrides.forEach(entry -> labels.add(entry.label()));
    }

    void run(BundleMethod method, String label, LiveCatalog catalog, BundleReport report) {
        BundleResults.Subject subject = new BundleResults.Subject(method, label);
        LabelCheck original = shared.shared.get(subject);
        if (original == null) {
            return;
        }
        Map<Locale, Entries> locales = method.localesToCheck(catalog, label);
        List<@Nullable LocaleCheck> basis = new ArrayList<>(locales.size() + 1);
        basis.add(original.locales.iterator().next());
        locales.keySet().forEach(locale -> basis.add(original.in(locale)));
        Result result = last.ofTenant.get(subject);
        if (result == null || basis.contains(null) || !result.basis().equals(basis)) {
            List<LocaleCheck> checks = checkLocales(method, label, locales, original, report.suggestions());
            result = resultOf(method, basis, checks, report.errors());
        }
        report.results().ofTenant.put(subject, result);
        if (result.hints() != null) {
            report.hints().addAll(result.hints());
        }
        report.hints().markChecked(result.reached());
    }

    private List<LocaleCheck> checkLocales(
            BundleMethod method,
            String label,
            Map<Locale, Entries> locales,
            LabelCheck original,
            Suggestions suggestions) {
        List<LocaleCheck> checks = new ArrayList<>();
        Set<Place> checked = new HashSet<>();
        locales.forEach((locale, entries) -> {
            Entry entry = suggestions.require(label, entries);
            LocaleCheck known = original.in(locale);
            if (known == null || !checked.containsAll(placesIn(known, entry, entries, locale))) {
                LocaleCheck check = LocaleCheck.of(method, entry, entries, suggestions);
                checked.addAll(placesIn(check, entry, entries, locale));
                checks.add(check);
            }
        });
        return checks;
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

    private Result resultOf(
            BundleMethod method, List<@Nullable LocaleCheck> basis, List<LocaleCheck> checks, Failures errors) {
        if (checks.isEmpty()) {
            return new Result(basis, null, List.of());
        }
        // The shared original shows which placeholders the tenant's braces could be meant as.
        List<LocaleCheck> all = new ArrayList<>(List.of(requireNonNull(basis.get(0))));
        all.addAll(checks);
        LabelCheck check = new LabelCheck(method, Map.of(), all);
        errors.addAll(method, check.errors);
        CodeHints hints = new CodeHints();
        new MethodHints(method, List.of(check)).addOfLabels(hints);
        Set<Entry> reached = new HashSet<>();
        checks.forEach(locale -> reached.addAll(locale.expansion.reached()));
        reached.retainAll(overrides);
        return new Result(basis, hints.isEmpty() ? null : hints, List.copyOf(reached));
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
