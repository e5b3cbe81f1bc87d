package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.file.LineFinder;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Compares the placeholders of one label's translations with those of the original. */
record TranslatedPlaceholderCheck(Entry original, Outline expected, Findings findings) {

    static void compare(Entry original, List<Entry> translations, Findings findings) {
        if (original.text().indexOf('{') < 0
                && translations.stream().allMatch(entry -> entry.text().indexOf('{') < 0)) {
            return;
        }
        TranslatedPlaceholderCheck check = new TranslatedPlaceholderCheck(original, original.outline(), findings);
        Map<Entry, Outline> outlines = new LinkedHashMap<>();
        translations.forEach(entry -> outlines.put(entry, entry.outline()));
        // A malformed placeholder hides the placeholders inside it, and is already reported.
        outlines.values().removeIf(Outline::isMalformed);
        if (!check.expected.isMalformed() && !check.reportOriginal(outlines)) {
            outlines.forEach(check::compare);
        }
    }

    /** If all translations have a placeholder that the original lacks, reports the mistake in the original. */
    private boolean reportOriginal(Map<Entry, Outline> outlines) {
        if (outlines.size() < 2) {
            return false;
        }
        Map.Entry<Entry, Outline> first = outlines.entrySet().iterator().next();
        Outline agreed = first.getValue();
        List<ArgumentUse> missing = agreed.absentFrom(expected);
        if (missing.isEmpty()
                || !outlines.values().stream()
                        .allMatch(other -> other.absentFrom(agreed).isEmpty()
                                && agreed.absentFrom(other).isEmpty())) {
            return false;
        }
        List<Key> own =
                expected.absentFrom(agreed).stream().map(ArgumentUse::key).toList();
        String label = Quotes.label(original.label());
        String others = "all " + outlines.size() + " translations have " + Quotes.some(missing, ArgumentUse::key, 3);
        Origin origin =
                own.isEmpty() ? original.origin() : original.originAt(own.get(0).offset());
        boolean hint = missing.stream().allMatch(dependsOnOptionalType(first.getKey(), original))
                || outlines.keySet().stream()
                        .allMatch(entry -> entry.placement().loose());
        Supplier<String> message = () -> own.isEmpty()
                ? label + " lacks a placeholder: " + others + ". Put it back here, or take it out of them."
                : label + " has " + Quotes.some(own, 3) + " where " + others
                        + ". Correct it here or, if the new name is meant, in them.";
        findings.add(Kind.OTHER_PLACEHOLDERS, origin, "", hint, message);
        return true;
    }

    private void compare(Entry entry, Outline outline) {
        String label = Quotes.label(entry.label());
        List<ArgumentUse> added = outline.absentFrom(expected);
        Predicate<ArgumentUse> dependsOnOptionalType = dependsOnOptionalType(original, entry);
        // A translation may leave out a number or gender that only chooses a branch.
        for (ArgumentUse use : expected.printedAndAbsentFrom(outline)) {
            String subject = label + " drops " + use.key();
            Supplier<String> message = () -> subject + ", which " + original.origin() + " has. "
                    + (added.isEmpty() ? "Put it back." : "Correct whichever file is misspelt.");
            findings.add(Kind.OTHER_PLACEHOLDERS, entry.origin(), subject, dependsOnOptionalType.test(use), message);
        }
        LineFinder lines = entry.section().lines();
        dependsOnOptionalType = dependsOnOptionalType(entry, original);
        for (ArgumentUse use : added) {
            Origin origin =
                    new Origin(entry.origin().source(), lines.lineAt(use.key().offset()));
            String subject = label + " has " + use.key();
            Supplier<String> message = () -> subject + ", which " + original.origin()
                    + " lacks. Correct one of them, or write {" + use.key() + "} if the braces are text.";
            findings.add(Kind.OTHER_PLACEHOLDERS, origin, subject, dependsOnOptionalType.test(use), message);
        }
    }

    /** Tests whether a placeholder that only {@code having} has is a difference only when optional types apply. */
    private static Predicate<ArgumentUse> dependsOnOptionalType(Entry having, Entry lacking) {
        if (!having.outline().hasOptionalTypes() && !lacking.outline().hasOptionalTypes()) {
            return use -> false;
        }
        Outline plain = having.compiled().outline(key -> false);
        Outline other = lacking.compiled().outline(key -> false);
        Set<Integer> certain =
                plain.absentFrom(other).stream().map(use -> use.key().offset()).collect(Collectors.toSet());
        return use -> use.optional() || !certain.contains(use.key().offset());
    }
}
