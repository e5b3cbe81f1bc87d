package io.github.textcat.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.format.LineFinder;
import io.github.textcat.format.Problems;
import io.github.textcat.format.Quotes;
import io.github.textcat.format.Section;
import io.github.textcat.template.Key;
import io.github.textcat.template.Outline;
import io.github.textcat.template.PlaceholderException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the problems of one catalog: its files' own, malformed placeholders, and translations that stray. */
final class Checks {

    private final List<CatalogFile> files;
    private final Map<Locale, Map<String, Entry>> byLocale = new LinkedHashMap<>();
    private final Map<String, Problems> bySource = new LinkedHashMap<>();
    private final Map<Entry, Outline> referenceOutlines = new HashMap<>();
    private final List<Locale> referenceLocales;
    private final Map<String, Entry> reference = new LinkedHashMap<>();

    private Checks(List<CatalogFile> files, Locale defaultLocale) {
        this.files = files;
        for (CatalogFile file : LabelTable.weakestFirst(files, List.of(), List.of())) {
            Map<String, Entry> entries = byLocale.computeIfAbsent(file.locale(), locale -> new LinkedHashMap<>());
            file.entries().forEach(entry -> entries.put(entry.label(), entry));
        }
        // Translations are held against the base file, or else against the default locale's files.
        this.referenceLocales = byLocale.containsKey(Locale.ROOT)
                ? List.of(Locale.ROOT)
                : Fallback.candidates(defaultLocale).stream()
                        .filter(byLocale::containsKey)
                        .toList();
        // With neither, they are held against each other.
        for (Locale locale : referenceLocales.isEmpty() ? byLocale.keySet() : referenceLocales) {
            entriesOf(locale).forEach(reference::putIfAbsent);
        }
    }

    static List<Problem> of(List<CatalogFile> files, Locale defaultLocale) {
        return new Checks(files, defaultLocale).run();
    }

    private List<Problem> run() {
        files.forEach(file -> file.entries().forEach(this::checkEntry));
        Set<Locale> done = new HashSet<>(referenceLocales);
        for (CatalogFile file : files) {
            if (done.add(file.locale())) {
                checkComplete(file);
            }
        }
        List<Problem> all = new ArrayList<>();
        for (CatalogFile file : files) {
            int start = all.size();
            all.addAll(file.parsed().problems());
            all.addAll(problemsOf(file.source()).toList());
            all.subList(start, all.size())
                    .sort(Comparator.comparingInt(problem -> problem.origin().line()));
        }
        return all;
    }

    private void checkEntry(Entry entry) {
        Problems problems = problemsOf(entry.origin().source());
        Section section = entry.section();
        LineFinder lines = section.lines();
        Consumer<PlaceholderException> report =
                fault -> problems.add(lines.lineAt(fault.offset()), () -> entry.describe(fault) + " " + fault.action());
        if (referenceLocales.contains(entry.placement().locale())) {
            Outline.findFaults(entry.text(), report);
            return;
        }
        Outline outline = Outline.of(entry.text(), report);
        String label = Quotes.label(entry.label());
        Entry original = reference.get(entry.label());
        if (original == null) {
            problems.add(
                    section.line(),
                    () -> label + " is only in this translation, so other locales have no text"
                            + " for it. Correct the label, or add it to " + referenceSource() + ".");
            return;
        }
        Outline expected = referenceOutlines.computeIfAbsent(original, key -> Outline.of(key.text(), fault -> {}));
        // A malformed placeholder hides those inside it, and is reported already.
        if (outline.isMalformed() || expected.isMalformed()) {
            return;
        }
        for (Key key : expected.absentFrom(outline)) {
            problems.add(
                    section.line(),
                    () -> label + " drops " + key + ", which " + original.origin() + " has. Put it back.");
        }
        for (Key key : outline.absentFrom(expected)) {
            problems.add(
                    lines.lineAt(key.offset()),
                    () -> label + " has " + key + ", which " + original.origin() + " lacks. Correct it, or write {"
                            + key + "} if the braces are text.");
        }
    }

    private void checkComplete(CatalogFile translation) {
        Locale locale = translation.locale();
        // A regional file only overrides: its language's file, or a base file in that language, has the rest.
        boolean overrides = Fallback.candidates(locale).stream()
                .anyMatch(parent -> !parent.equals(locale)
                        && !parent.equals(Locale.ROOT)
                        && byLocale.containsKey(parent)
                        && isBroader(parent, locale));
        if (overrides || isRegionOfBase(locale)) {
            return;
        }
        Map<String, Entry> translated = entriesOf(locale);
        Problems problems = problemsOf(translation.source());
        reference.forEach((label, original) -> {
            if (!translated.containsKey(label)) {
                problems.add(
                        1,
                        () -> "This translation lacks " + Quotes.label(label) + ", which " + original.origin()
                                + " has. Add it.");
            }
        });
    }

    /** The JDK's chains for nb and no hold each other, and one of the two must be complete. */
    private static boolean isBroader(Locale parent, Locale locale) {
        return !Fallback.candidates(parent).contains(locale)
                || parent.toString().compareTo(locale.toString()) < 0;
    }

    private boolean isRegionOfBase(Locale locale) {
        return !locale.getCountry().isEmpty()
                && files.stream()
                        .anyMatch(file -> file.locale().equals(Locale.ROOT)
                                && languageOf(file).equals(locale.getLanguage()));
    }

    private static String languageOf(CatalogFile base) {
        String language = base.placement().language().getLanguage();
        return language.isEmpty() ? "en" : language;
    }

    private String referenceSource() {
        return files.stream()
                .filter(file -> referenceLocales.contains(file.locale()))
                .findFirst()
                .orElseThrow()
                .source();
    }

    private Map<String, Entry> entriesOf(Locale locale) {
        return requireNonNull(byLocale.get(locale));
    }

    private Problems problemsOf(String source) {
        return bySource.computeIfAbsent(source, Problems::new);
    }
}
