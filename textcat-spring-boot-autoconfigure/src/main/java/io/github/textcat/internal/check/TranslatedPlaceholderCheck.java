package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.catalog.CatalogSelection;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Compares the placeholders of one label's translations with those of the original, through any includes. */
record TranslatedPlaceholderCheck(CatalogSelection catalog, Entry original, Findings findings) {

    private static final Expansion.Reading CERTAIN = new Expansion.Reading() {
        @Override
        public Outline outlineOf(Entry entry, Set<String> elements) {
            return entry.compiled().certainOutline();
        }

        @Override
        public boolean isArgument(Key key) {
            return true;
        }
    };

    void compare(List<Entry> all) {
        if (original.text().indexOf('{') < 0
                && all.stream().allMatch(entry -> entry.text().indexOf('{') < 0)) {
            return;
        }
        // A malformed placeholder hides the placeholders inside it, and is already reported.
        List<Entry> translations =
                all.stream().filter(entry -> !entry.outline().isMalformed()).toList();
        if (!original.outline().isMalformed() && !reportOriginal(translations)) {
            translations.forEach(this::compare);
        }
        if (original.mayInclude()
                || original.outline().uses().stream().anyMatch(use -> use.type().isEncoding())) {
            translations.forEach(this::compareEncodings);
        }
    }

    /** If all translations have a placeholder that the original lacks, reports the mistake in the original. */
    private boolean reportOriginal(List<Entry> translations) {
        if (translations.size() < 2
                || original.mayInclude()
                || translations.stream().anyMatch(Entry::mayInclude)) {
            return false;
        }
        Entry first = translations.get(0);
        List<Use> missing = onlyIn(first, original, first, use -> true);
        if (missing.isEmpty()
                || !translations.stream()
                        .allMatch(other -> onlyIn(other, first, first, use -> true)
                                        .isEmpty()
                                && onlyIn(first, other, first, use -> true).isEmpty())) {
            return false;
        }
        List<Use> own = onlyIn(original, first, first, use -> true);
        String label = Quotes.label(original.label());
        String others = "all " + translations.size() + " translations have " + Quotes.some(missing, Use::key, 3);
        Origin origin = own.isEmpty()
                ? original.origin()
                : original.originAt(own.get(0).key().offset());
        boolean hint = missing.stream().allMatch(isUncertain(first, original))
                || translations.stream().allMatch(entry -> entry.placement().loose());
        Supplier<String> message = () -> own.isEmpty()
                ? label + " lacks a placeholder: " + others + ". Add it here, or remove it from the translations."
                : label + " has " + Quotes.some(own, Use::key, 3) + " where " + others
                        + ". Correct the name here, or in the translations.";
        findings.add(Kind.OTHER_PLACEHOLDERS, origin, "", hint, message);
        return true;
    }

    private void compare(Entry entry) {
        String label = Quotes.label(entry.label());
        List<Use> added = onlyIn(entry, original, entry, use -> true);
        // A translation may leave out a number or gender that only chooses a branch.
        List<Use> dropped = onlyIn(original, entry, entry, use -> use.placeholder.prints());
        if (added.isEmpty() && dropped.isEmpty()) {
            return;
        }
        Predicate<Use> uncertain = isUncertain(original, entry);
        for (Use use : dropped) {
            String subject = label + " lacks " + nameOf(use);
            Supplier<String> message = () -> subject + ", which " + original.origin() + " has. "
                    + (added.isEmpty() ? "Add the placeholder." : "Use the same name in both files.");
            findings.add(Kind.OTHER_PLACEHOLDERS, entry.origin(), subject, uncertain.test(use), message);
        }

        uncertain = isUncertain(entry, original);
        for (Use use : added) {
            Origin origin = use.place.outer() != null
                    ? entry.origin()
                    : entry.originAt(use.key().offset());
            String subject = label + " has " + nameOf(use);
            Supplier<String> message = () -> subject + ", which " + original.origin()
                    + " lacks. Use the same name in both files, or write {" + use.key() + "} if the braces are text.";
            findings.add(Kind.OTHER_PLACEHOLDERS, origin, subject, uncertain.test(use), message);
        }
    }

    /** A translation that prints {token} where the original has {token,url} breaks only for some values. */
    private void compareEncodings(Entry entry) {
        Supplier<Entries> entries = () -> catalog.entries(entry.placement().locale());
        Map<String, List<Use>> translated = new Expansion(entries, Expansion.Reading.FULL)
                .add(entry).uses().stream().collect(Collectors.groupingBy(Use::argument));
        Set<String> seen = new HashSet<>();
        for (Use use :
                new Expansion(entries, Expansion.Reading.FULL).add(original).uses()) {
            PlaceholderType type = use.placeholder.type();
            List<Use> same =
                    type.isEncoding() && seen.add(use.argument() + "," + type) ? translated.get(use.argument()) : null;
            if (same != null && same.stream().noneMatch(other -> other.placeholder.type() == type)) {
                Use plain = same.get(0);
                String subject = Quotes.label(entry.label()) + " doesn't encode " + plain.key();
                findings.add(
                        Kind.OTHER_PLACEHOLDERS,
                        plain.place.entry().originAt(plain.key().offset()),
                        subject,
                        true,
                        () -> subject + ", as " + original.origin() + " does. Write {"
                                + Quotes.shorten(plain.key().name()) + "," + type + "}.");
            }
        }
    }

    private static String nameOf(Use use) {
        return use.key()
                + (use.place.outer() == null
                        ? ""
                        : " from " + Quotes.label(use.place.entry().label()));
    }

    /** Both entries take their includes from the translation's locale, so that an include in both is never a difference. */
    private List<Use> onlyIn(Entry having, Entry lacking, Entry translation, Predicate<Use> counts) {
        Supplier<Entries> entries =
                () -> catalog.entries(translation.placement().locale());
        return difference(
                new Expansion(entries, Expansion.Reading.FULL).add(having),
                new Expansion(entries, Expansion.Reading.FULL).add(lacking),
                counts);
    }

    /** The first use of each argument that the other entry never takes. */
    private static List<Use> difference(Expansion having, Expansion lacking, Predicate<Use> counts) {
        Set<String> taken = lacking.uses().stream().map(Use::argument).collect(Collectors.toCollection(HashSet::new));
        Set<Use> absent = new LinkedHashSet<>();
        for (Use use : having.uses()) {
            if (!use.probablyText && counts.test(use) && taken.add(use.argument())) {
                absent.add(use);
            }
        }
        // Report a missing loop, not each placeholder inside it.
        return absent.stream()
                .filter(use -> !absent.contains(use.loop()))
                .sorted(Comparator.comparingInt(use -> use.key().offset()))
                .toList();
    }

    /** Tests whether a difference shows only through an include, a condition or an optional type, which makes it a hint. */
    private Predicate<Use> isUncertain(Entry having, Entry lacking) {
        Supplier<Entries> entries = () -> catalog.entries(Locale.ROOT);
        Set<Integer> certain = difference(
                        new Expansion(entries, CERTAIN).add(having),
                        new Expansion(entries, CERTAIN).add(lacking),
                        use -> true)
                .stream()
                .map(use -> use.key().offset())
                .collect(Collectors.toSet());
        boolean plain = having.compiled().certainOutline().equals(having.outline())
                && lacking.compiled().certainOutline().equals(lacking.outline());
        return use -> use.place.outer() != null
                || use.placeholder.optional()
                || (!plain && !certain.contains(use.key().offset()));
    }
}
