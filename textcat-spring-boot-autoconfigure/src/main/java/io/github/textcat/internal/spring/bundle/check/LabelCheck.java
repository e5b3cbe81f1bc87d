package io.github.textcat.internal.spring.bundle.check;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.check.brace.PrintedBraces;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one label of a method in every locale, and holds the result. It never changes afterwards. */
public final class LabelCheck {

    private static final Pattern HTML_IN_LABEL = Pattern.compile("(?i).*html?|(.*[._-])?html?[._-].*");

    /** The original comes first. Locales that reach the same entries share a check. */
    final Set<LocaleCheck> locales;

    final Failures errors = new Failures();
    final Findings hints = new Findings();
    final List<PrintedBraces> mistypedBraces;
    private final Map<Locale, LocaleCheck> byLocale;

    /** Only the entries that pass {@code mayBeAtFault} are blamed for their braces. */
    LabelCheck(
            BundleMethod method,
            Map<Locale, LocaleCheck> byLocale,
            Collection<LocaleCheck> checks,
            Predicate<Entry> mayBeAtFault) {
        this.byLocale = byLocale;
        this.locales = new LinkedHashSet<>(checks);
        for (LocaleCheck locale : locales) {
            errors.addAll(locale.errors);
            hints.addAll(locale.hints.toList());
        }
        MethodBraces braces = new MethodBraces(method.signature, locales, mayBeAtFault);
        braces.findMisspelt(errors::add);
        if (errors.isEmpty()) {
            braces.findReplaced(errors::add);
        }
        this.mistypedBraces = braces.mistakes();
        checkEscaping();
    }

    /** Takes over from the last check whatever still holds, which may be all of it. */
    static LabelCheck run(
            BundleMethod method,
            String label,
            LiveCatalog catalog,
            @Nullable LabelCheck last,
            Suggestions suggestions) {
        Map<Locale, LocaleCheck> byLocale = new LinkedHashMap<>();
        Map<List<Entry>, LocaleCheck> byEntriesReached = new HashMap<>();
        method.localesToCheck(catalog, label).forEach((locale, entries) -> {
            Entry entry = suggestions.require(label, entries);
            LocaleCheck check = last == null ? null : last.byLocale.get(locale);
            if (check == null || !check.holdsFor(entry, entries)) {
                Expansion expansion =
                        Expansion.of(List.of(entry), () -> entries, new MethodReading(method), suggestions);
                check = byEntriesReached.computeIfAbsent(
                        expansion.reached(), reached -> new LocaleCheck(method, entry, expansion, entries));
            }
            byLocale.put(locale, check);
        });
        return last != null && last.has(byLocale)
                ? last
                : new LabelCheck(method, byLocale, byLocale.values(), entry -> true);
    }

    /** The order counts, because it decides which locale a message quotes. */
    private boolean has(Map<Locale, LocaleCheck> checks) {
        return byLocale.equals(checks) && List.copyOf(byLocale.keySet()).equals(List.copyOf(checks.keySet()));
    }

    @Nullable
    LocaleCheck in(Locale locale) {
        return byLocale.get(locale);
    }

    /** Whether it has read an entry in any locale. */
    boolean hasRead(Entry entry) {
        return locales.stream().anyMatch(locale -> locale.expansion.reached().contains(entry));
    }

    Entry original() {
        return locales.iterator().next().entry;
    }

    private void checkEscaping() {
        Entry plain = original();
        Stream<Use> uses = locales.stream().flatMap(locale -> locale.expansion.uses().stream());
        if (plain.isHtml() || uses.allMatch(use -> use.key().name().isEmpty())) {
            return;
        }
        if (HTML_IN_LABEL.matcher(plain.label()).matches()) {
            String fix =
                    "To escape them, end the label with .html. If the entry isn't HTML, remove html from the label.";
            hints.add(FindingKind.ABOUT_CODE, plain.owner(), plain.problem("values aren't HTML-escaped. " + fix));
        }
        locales.stream()
                .flatMap(locale -> locale.expansion.includes().entrySet().stream())
                .filter(include -> include.getKey().type().printsAsItIs()
                        && !include.getKey().entry().isHtml())
                .map(Map.Entry::getValue)
                .filter(entry -> entry.isHtml() && !entry.outline().uses().isEmpty())
                .map(entry -> "the values in the included " + Quotes.label(entry.label()) + " aren't HTML-escaped.")
                .findFirst()
                .ifPresent(mistake -> hints.add(
                        FindingKind.ABOUT_CODE,
                        plain.owner(),
                        plain.problem(mistake + " End this label with .html too.")));
    }
}
