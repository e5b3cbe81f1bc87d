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
import java.util.stream.Collectors;

/** Holds the placeholders of one label's translations against the original's. */
final class TranslatedPlaceholderCheck {

    private final Entry original;
    private final Outline expected;
    private final Findings findings;

    private TranslatedPlaceholderCheck(Entry original, Findings findings) {
        this.original = original;
        this.expected = original.outline();
        this.findings = findings;
    }

    static void compare(Entry original, List<Entry> translations, Findings findings) {
        if (original.text().indexOf('{') < 0
                && translations.stream().allMatch(entry -> entry.text().indexOf('{') < 0)) {
            return;
        }
        TranslatedPlaceholderCheck check = new TranslatedPlaceholderCheck(original, findings);
        Map<Entry, Outline> outlines = new LinkedHashMap<>();
        translations.forEach(entry -> outlines.put(entry, entry.outline()));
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
        List<ArgumentUse> theirs = agreed.absentFrom(expected);
        if (theirs.isEmpty()
                || !outlines.values().stream()
                        .allMatch(other -> other.absentFrom(agreed).isEmpty()
                                && agreed.absentFrom(other).isEmpty())) {
            return false;
        }
        List<Key> own =
                expected.absentFrom(agreed).stream().map(ArgumentUse::key).toList();
        String label = Quotes.label(original.label());
        String others = "all " + outlines.size() + " translations have "
                + Quotes.some(theirs.stream().map(ArgumentUse::key).toList(), 3);
        findings.add(
                Kind.OTHER_PLACEHOLDERS,
                own.isEmpty() ? original.origin() : original.originAt(own.get(0).offset()),
                "",
                theirs.stream().allMatch(doubtful(first.getKey(), original))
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
        List<ArgumentUse> invented = outline.absentFrom(expected);
        Predicate<ArgumentUse> doubtful = doubtful(original, entry);
        // A language may have no use for a number or gender that only chooses a branch.
        for (ArgumentUse use : expected.printedAndAbsentFrom(outline)) {
            findings.add(
                    Kind.OTHER_PLACEHOLDERS,
                    entry.origin(),
                    label + " drops " + use.key(),
                    doubtful.test(use),
                    () -> label + " drops " + use.key() + ", which " + original.origin() + " has. "
                            + (invented.isEmpty() ? "Put it back." : "Correct whichever file is misspelt."));
        }
        LineFinder lines = entry.section().lines();
        doubtful = doubtful(entry, original);
        for (ArgumentUse use : invented) {
            findings.add(
                    Kind.OTHER_PLACEHOLDERS,
                    new Origin(entry.origin().source(), lines.lineAt(use.key().offset())),
                    label + " has " + use.key(),
                    doubtful.test(use),
                    () -> label + " has " + use.key() + ", which " + original.origin()
                            + " lacks. Correct one of them, or write {" + use.key() + "} if the braces are text.");
        }
    }

    /** Which of the uses that one text has over another are a difference only if the optional types apply. */
    private static Predicate<ArgumentUse> doubtful(Entry having, Entry lacking) {
        if (!having.outline().hasOptionalTypes() && !lacking.outline().hasOptionalTypes()) {
            return use -> false;
        }
        Outline plain = having.compiled().outline(key -> false);
        Outline other = lacking.compiled().outline(key -> false);
        Set<Integer> sure =
                plain.absentFrom(other).stream().map(use -> use.key().offset()).collect(Collectors.toSet());
        return use -> use.isOptional() || !sure.contains(use.key().offset());
    }
}
