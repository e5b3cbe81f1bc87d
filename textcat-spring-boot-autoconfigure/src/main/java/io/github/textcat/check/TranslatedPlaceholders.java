package io.github.textcat.check;

import io.github.textcat.Origin;
import io.github.textcat.catalog.Entry;
import io.github.textcat.check.Finding.Kind;
import io.github.textcat.format.LineFinder;
import io.github.textcat.format.Quotes;
import io.github.textcat.template.Key;
import io.github.textcat.template.Outline;
import io.github.textcat.template.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Holds the placeholders of one label's translations against the original's. */
final class TranslatedPlaceholders {

    private final Entry original;
    private final Outline expected;
    private final Findings findings;

    private TranslatedPlaceholders(Entry original, Findings findings) {
        this.original = original;
        this.expected = Outline.of(original.text());
        this.findings = findings;
    }

    static void compare(Entry original, List<Entry> translations, Findings findings) {
        TranslatedPlaceholders check = new TranslatedPlaceholders(original, findings);
        Map<Entry, Outline> outlines = new LinkedHashMap<>();
        translations.forEach(entry -> outlines.put(entry, Outline.of(entry.text())));
        // A malformed placeholder hides those inside it, and is reported already.
        outlines.values().removeIf(Outline::isMalformed);
        if (!check.expected.isMalformed() && !check.blameOriginal(outlines)) {
            outlines.forEach(check::compare);
        }
    }

    /** Where several translations agree on a placeholder that the original lacks, the slip is the original's. */
    private boolean blameOriginal(Map<Entry, Outline> outlines) {
        if (outlines.size() < 2) {
            return false;
        }
        Map.Entry<Entry, Outline> first = outlines.entrySet().iterator().next();
        Outline agreed = first.getValue();
        List<Use> theirs = agreed.absentFrom(expected);
        if (theirs.isEmpty()
                || !outlines.values().stream()
                        .allMatch(other -> other.absentFrom(agreed).isEmpty()
                                && agreed.absentFrom(other).isEmpty())) {
            return false;
        }
        List<Key> own = expected.absentFrom(agreed).stream().map(Use::key).toList();
        String label = Quotes.label(original.label());
        String others = "all " + outlines.size() + " translations have "
                + Quotes.some(theirs.stream().map(Use::key).toList(), 3);
        findings.add(
                Kind.OTHER_PLACEHOLDERS,
                own.isEmpty() ? original.origin() : original.originAt(own.get(0).offset()),
                "",
                theirs.stream().allMatch(doubtful(first.getKey(), agreed, original, expected))
                        || outlines.keySet().stream()
                                .allMatch(entry -> entry.placement().loose()),
                () -> own.isEmpty()
                        ? label + " lacks a placeholder: " + others + ". Put it back here, or take it out of them."
                        : label + " has " + Quotes.some(own, 3) + " where " + others
                                + ". Correct it here or, if the new name is meant, in them.");
        return true;
    }

    private void compare(Entry entry, Outline outline) {
        String label = Quotes.label(entry.label());
        List<Use> invented = outline.absentFrom(expected);
        Predicate<Use> doubtful = doubtful(original, expected, entry, outline);
        // A language may have no use for a number or gender that only chooses a branch.
        for (Use use : expected.printedAndAbsentFrom(outline)) {
            findings.add(
                    Kind.OTHER_PLACEHOLDERS,
                    entry.origin(),
                    "",
                    doubtful.test(use),
                    () -> label + " drops " + use.key() + ", which " + original.origin() + " has. "
                            + (invented.isEmpty() ? "Put it back." : "Correct whichever file is misspelt."));
        }
        LineFinder lines = entry.section().lines();
        doubtful = doubtful(entry, outline, original, expected);
        for (Use use : invented) {
            findings.add(
                    Kind.OTHER_PLACEHOLDERS,
                    new Origin(entry.origin().source(), lines.lineAt(use.key().offset())),
                    "",
                    doubtful.test(use),
                    () -> label + " has " + use.key() + ", which " + original.origin()
                            + " lacks. Correct one of them, or write {" + use.key() + "} if the braces are text.");
        }
    }

    /** Which of the uses that one text has over another are a difference only if the optional types apply. */
    private static Predicate<Use> doubtful(Entry having, Outline has, Entry lacking, Outline lacks) {
        if (!has.hasOptionalTypes() && !lacks.hasOptionalTypes()) {
            return use -> false;
        }
        Outline plain = Outline.withoutOptionalTypes(having.text());
        Outline other = Outline.withoutOptionalTypes(lacking.text());
        Set<Integer> sure =
                plain.absentFrom(other).stream().map(use -> use.key().offset()).collect(Collectors.toSet());
        return use -> use.isOptional() || !sure.contains(use.key().offset());
    }
}
