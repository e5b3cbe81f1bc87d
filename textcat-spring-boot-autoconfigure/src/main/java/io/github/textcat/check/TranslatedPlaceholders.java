package io.github.textcat.check;

import io.github.textcat.Origin;
import io.github.textcat.catalog.Entry;
import io.github.textcat.check.Finding.Kind;
import io.github.textcat.format.LineFinder;
import io.github.textcat.format.Quotes;
import io.github.textcat.template.Key;
import io.github.textcat.template.Outline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds the placeholders of one label's translations against the original's. */
final class TranslatedPlaceholders {

    private final Entry original;
    private final Outline expected;
    private final Findings findings;

    private TranslatedPlaceholders(Entry original, Findings findings) {
        this.original = original;
        this.expected = Outline.of(original.text(), fault -> {});
        this.findings = findings;
    }

    static void compare(Entry original, List<Entry> translations, Findings findings) {
        TranslatedPlaceholders check = new TranslatedPlaceholders(original, findings);
        Map<Entry, Outline> outlines = new LinkedHashMap<>();
        translations.forEach(entry -> outlines.put(entry, Outline.of(entry.text(), fault -> {})));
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
        Outline agreed = outlines.values().iterator().next();
        List<Key> theirs = agreed.absentFrom(expected);
        if (theirs.isEmpty()
                || !outlines.values().stream()
                        .allMatch(other -> other.absentFrom(agreed).isEmpty()
                                && agreed.absentFrom(other).isEmpty())) {
            return false;
        }
        List<Key> own = expected.absentFrom(agreed);
        String label = Quotes.label(original.label());
        String others = "all " + outlines.size() + " translations have " + Quotes.some(theirs, 3);
        findings.add(
                Kind.OTHER_PLACEHOLDERS,
                own.isEmpty() ? original.origin() : originOf(original, own.get(0)),
                "",
                outlines.keySet().stream().allMatch(entry -> entry.placement().loose()),
                () -> own.isEmpty()
                        ? label + " lacks a placeholder: " + others + ". Put it back here, or take it out of them."
                        : label + " has " + Quotes.some(own, 3) + " where " + others
                                + ". Correct it here or, if the new name is meant, in them.");
        return true;
    }

    private void compare(Entry entry, Outline outline) {
        String label = Quotes.label(entry.label());
        List<Key> invented = outline.absentFrom(expected);
        for (Key key : expected.absentFrom(outline)) {
            // A language may have no use for a number or gender that only chooses a branch.
            if (expected.prints(key)) {
                findings.add(
                        Kind.OTHER_PLACEHOLDERS,
                        entry.origin(),
                        () -> label + " drops " + key + ", which " + original.origin() + " has. "
                                + (invented.isEmpty() ? "Put it back." : "Correct whichever file is misspelt."));
            }
        }
        LineFinder lines = entry.section().lines();
        for (Key key : invented) {
            findings.add(
                    Kind.OTHER_PLACEHOLDERS,
                    new Origin(entry.origin().source(), lines.lineAt(key.offset())),
                    () -> label + " has " + key + ", which " + original.origin()
                            + " lacks. Correct one of them, or write {" + key + "} if the braces are text.");
        }
    }

    private static Origin originOf(Entry entry, Key key) {
        return new Origin(entry.origin().source(), entry.section().lines().lineAt(key.offset()));
    }
}
