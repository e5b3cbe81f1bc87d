package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CatalogSelection;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.LocaleFallback;
import io.github.textcat.internal.catalog.Precedence;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.brace.JudgedBraces;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Misspellings;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds differences between one catalog's translations and the original. */
final class TranslationCheck {

    private final List<CatalogFile> files;
    private final CatalogSelection catalog;
    private final Locale defaultLocale;
    private final CheckMemory memory;
    private final Findings findings;
    private final Map<Locale, Map<String, Entry>> byLocale = new LinkedHashMap<>();
    private final List<Locale> referenceLocales;
    private final Map<String, Entry> reference = new LinkedHashMap<>();
    /** For each entry that overrides one of the same locale, that one. */
    private final Map<Entry, Entry> replaced = new HashMap<>();

    private final boolean allowExtra;

    TranslationCheck(Snapshot snapshot, String name, boolean allowExtra, CheckMemory memory, Findings findings) {
        this.allowExtra = allowExtra;
        this.memory = memory;
        this.files = snapshot.files(name);
        this.catalog = snapshot.select(List.of(name));
        this.defaultLocale = snapshot.defaultLocale();
        this.findings = findings;
        files.forEach(file -> byLocale.putIfAbsent(file.locale(), new LinkedHashMap<>()));
        byLocale.forEach(
                (locale, entries) -> Checks.entriesOf(Precedence.within(locale).rank(files, CatalogFile::placement))
                        .forEach(entry -> addWinner(entry, entries)));
        // Translations are checked against the base file, or else against the default locale's files.
        this.referenceLocales = byLocale.containsKey(Locale.ROOT)
                ? List.of(Locale.ROOT)
                : LocaleFallback.candidates(defaultLocale).stream()
                        .filter(byLocale::containsKey)
                        .toList();
        // If neither exists, the translations are checked against each other.
        for (Locale locale : referenceLocales.isEmpty() ? byLocale.keySet() : referenceLocales) {
            entriesOf(locale).forEach(reference::putIfAbsent);
        }
    }

    private void addWinner(Entry entry, Map<String, Entry> winners) {
        Entry below = winners.put(entry.label(), entry);
        if (below != null) {
            replaced.put(entry, below);
        }
    }

    void run() {
        Lazy<Misspellings> misspellings = new Lazy<>(() -> new Misspellings(reference.keySet()));
        Map<Entry, List<Entry>> translations = new LinkedHashMap<>();
        List<CatalogFile> originals = files.stream()
                .filter(file -> referenceLocales.contains(file.locale()))
                .toList();
        Set<Locale> done = new HashSet<>();
        for (CatalogFile file : files) {
            if (referenceLocales.contains(file.locale())) {
                continue;
            }
            ExtraLabels extra = new ExtraLabels(file, misspellings);
            for (Entry entry : file.entries()) {
                Entry original = reference.get(entry.label());
                if (original != null) {
                    checkNotEmpty(entry, original);
                } else if (!entry.isNote()) {
                    reportExtra(entry, originals.get(0), allowExtra ? extra.meantBy(entry.label()) : Optional.empty());
                }
                // An entry that is overridden is never printed, so it needn't match another override.
                if (original != null && entry.equals(entriesOf(file.locale()).get(entry.label()))) {
                    // Tested here too, so that start-up needn't load the check for plain text.
                    if (entry.text().indexOf('<') >= 0) {
                        MarkupCheck.compare(original, entry, findings);
                    }
                    translations
                            .computeIfAbsent(original, key -> new ArrayList<>())
                            .add(entry);
                }
            }
            if (done.add(file.locale()) && !mayBePartial(file.locale())) {
                checkComplete(file);
            }
        }
        translations.forEach((first, entries) -> {
            Entry original = referenceLocales.isEmpty() ? leastContradicted(first, entries) : first;
            compare(original, entries, findings);
        });
    }

    private void reportExtra(Entry entry, CatalogFile original, Optional<String> meant) {
        String message =
                Quotes.label(entry.label()) + " is only in this translation, so other locales have no text for it"
                        + Spelling.didYouMean(meant) + " Correct the label, or add it to " + original.source() + ".";
        FindingKind kind = meant.isPresent() ? FindingKind.MISSPELLED_TRANSLATION : FindingKind.ONLY_TRANSLATED;
        findings.add(kind, entry.owner(), new Problem(entry.origin(), message), entry.label());
    }

    private void compare(Entry original, List<Entry> translations, Findings into) {
        new TranslatedPlaceholderCheck(catalog::entries, original, into)
                .compare(translations, translation -> leewayOf(original, translation), memory);
    }

    private Leeway leewayOf(Entry original, Entry translation) {
        if (replaced.isEmpty()) {
            return Leeway.NONE;
        }
        List<Entry> replacedOriginals = Stream.iterate(replaced.get(original), Objects::nonNull, replaced::get)
                .toList();
        if (!replaced.containsKey(translation)) {
            return new Leeway(replacedOriginals, Leeway.MayDrop.NOTHING);
        }
        boolean alone = translation.placement().isAbove(original.placement());
        return new Leeway(replacedOriginals, alone ? Leeway.MayDrop.ANY_VALUE : Leeway.MayDrop.REPLACED_VALUES);
    }

    /** With no original, chooses the entry that puts the fewest files in the wrong. English wins a tie. */
    private Entry leastContradicted(Entry first, List<Entry> entries) {
        if (!first.isIntended() && filesBlamed(first, entries) == 0) {
            return first;
        }
        Comparator<Entry> englishFirst =
                Comparator.comparing(entry -> !entry.locale().getLanguage().equals("en"));
        // Entries of one shape blame the same files. Trying one of each keeps this linear in the number of languages.
        Set<List<Object>> shapes = new HashSet<>();
        Entry best = first;
        long fewest = Long.MAX_VALUE;
        for (Entry candidate : entries.stream().sorted(englishFirst).toList()) {
            if (!candidate.outline().isMalformed() && !candidate.isIntended() && shapes.add(shapeOf(candidate))) {
                long blamed = filesBlamed(candidate, entries);
                if (blamed < fewest) {
                    best = candidate;
                    fewest = blamed;
                }
            }
        }
        return best;
    }

    /** An entry's placeholders and printed braces, without its words. */
    private static List<Object> shapeOf(Entry entry) {
        List<Object> shape = new ArrayList<>();
        shape.add(entry.outline().emptyBracesAreText());
        for (ArgumentUse use : entry.outline().uses()) {
            shape.add(use.key().head());
            shape.add(use.selectors().isEmpty() ? use.style() : use.selectors());
            shape.add(ArgumentUse.Branch.outwards(use.within())
                    .map(ArgumentUse.Branch::selector)
                    .toList());
            shape.add(use.counts().values().stream()
                    .map(ArgumentUse.Branch::selector)
                    .toList());
        }
        JudgedBraces.of(entry, entry).all().forEach(braces -> shape.add(braces.kind()));
        return shape;
    }

    /** Counts the files that differ from an entry. One with a problem outweighs any number with hints. */
    private long filesBlamed(Entry original, List<Entry> entries) {
        Findings trial = new Findings();
        compare(original, entries, trial);
        Map<String, Long> weights = new HashMap<>();
        for (Finding found : trial.toList()) {
            weights.merge(found.origin().source(), found.hint() ? 1L : entries.size() + 1L, Math::max);
        }
        return weights.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Whether an entry prints nothing in the place of one that has text. A fence says that this is meant. */
    static boolean isLeftEmpty(Entry entry, Entry original) {
        return printsNothing(entry) && !entry.section().fenced() && !printsNothing(original);
    }

    private void checkNotEmpty(Entry entry, Entry original) {
        if (isLeftEmpty(entry, original)) {
            String message =
                    Quotes.label(entry.label()) + " is empty, where " + original.origin() + " has text. Translate it.";
            findings.add(FindingKind.EMPTY, entry.owner(), new Problem(entry.origin(), message), entry.label());
        }
    }

    /** A translator may have kept a plural or a condition, and left all its branches empty. */
    private static boolean printsNothing(Entry entry) {
        String text = entry.text().strip();
        return text.startsWith("{") ? entry.outline().printsNothing() : Lines.isBlank(text);
    }

    private void checkComplete(CatalogFile translation) {
        Map<String, Entry> translated = entriesOf(translation.locale());
        Origin top = new Origin(translation.source(), 1);
        String fix = translation.placement().library() ? "Add it to a file of your own with this name." : "Add it.";
        reference.forEach((label, original) -> {
            if (!translated.containsKey(label)) {
                String message = "This translation lacks " + Quotes.label(label) + ", which " + original.origin()
                        + " has. " + fix;
                findings.add(FindingKind.MISSING_LABEL, translation.ownerAt(0), new Problem(top, message), label);
            }
        });
    }

    /** A translation may be partial if a parent locale, or a base file in the same language, has the other labels. */
    private boolean mayBePartial(Locale locale) {
        for (CatalogFile file : files) {
            String language = file.placement().language().getLanguage();
            // An empty file for the default language means that the base file is in that language.
            if (file.locale().equals(Locale.ROOT)
                    && (locale.getLanguage().equals(language.isEmpty() ? "en" : language)
                            || (locale.getLanguage().equals(defaultLocale.getLanguage())
                                    && entriesOf(locale).isEmpty()))) {
                return true;
            }
        }
        return LocaleFallback.candidates(locale).stream()
                .anyMatch(parent -> !parent.equals(locale)
                        && !parent.equals(Locale.ROOT)
                        && byLocale.containsKey(parent)
                        && isBroader(parent, locale));
    }

    /** In the JDK, nb and no fall back on each other, but one of the two must be complete. */
    private static boolean isBroader(Locale parent, Locale locale) {
        return !LocaleFallback.candidates(parent).contains(locale)
                || parent.toString().compareTo(locale.toString()) < 0;
    }

    private Map<String, Entry> entriesOf(Locale locale) {
        return requireNonNull(byLocale.get(locale));
    }
}
