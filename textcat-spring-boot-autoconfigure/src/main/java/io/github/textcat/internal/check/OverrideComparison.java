package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.brace.JudgedBraces;
import io.github.textcat.internal.check.brace.PrintedBraces;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Compares one override with the entry that it replaces. It may leave a value out, but not damage one that it keeps. */
record OverrideComparison(Function<Locale, Entries> catalog, Entry override, Entry original, Findings findings) {

    void run(Leeway leeway, boolean isCheckedByABundle) {
        if (TranslationCheck.isLeftEmpty(override, original)) {
            String message = Quotes.label(override.label()) + " is empty, where " + original.origin()
                    + " has text. Write its text, or remove it to use the shared text.";
            findings.add(
                    FindingKind.EMPTY, override.owner(), new Problem(override.origin(), message), override.label());
            return;
        }
        Differences differences = new Differences(original, override, findings);
        Printout wanted = printoutOf(original);
        Printout printed = printoutOf(override);
        if (!override.outline().isMalformed()) {
            wanted.damagedIn(printed).forEach(differences::lost);
        }
        findMistypedBraces();
        findSquareBrackets();
        MarkupCheck.compare(original, override, findings);
        // Without a bundle, the callers are taken to know only the names of the shared text.
        for (Use use : isCheckedByABundle ? List.<Use>of() : printed.argumentsNotIn(wanted, false)) {
            if (!leeway.mayAdd(use, this::printoutOf)) {
                differences.added(FindingKind.OTHER_PRINTOUT, use, "Use only the names that it has.");
            }
        }
    }

    private void findMistypedBraces() {
        List<PrintedBraces> meant = JudgedBraces.of(original, original).all();
        for (PrintedBraces braces :
                PrintedBraces.surplus(JudgedBraces.of(override, original).all(), meant)) {
            // PlaceholderCheck reports a wrong type.
            if (braces.isMistake() && braces.wrongType() == null) {
                findings.add(FindingKind.DOUBTFUL_PLACEHOLDER, override.owner(), braces.hint());
            }
        }
    }

    /** Since a value may be left out, only this shows that {@code [name]} was meant as {@code {name}}. */
    private void findSquareBrackets() {
        for (ArgumentUse use : original.outline().uses()) {
            Key name = use.key();
            String bracketed = "[" + name.name() + "]";
            int at = name.isNamed() ? override.text().indexOf(bracketed) : -1;
            if (at >= 0 && override.outline().firstUseOf(name) < 0) {
                Problem hint = override.problemAt(at, bracketed + " is printed as written. Write " + name + ".");
                findings.add(FindingKind.DOUBTFUL_PLACEHOLDER, override.owner(), hint);
                return;
            }
        }
    }

    private Printout printoutOf(Entry entry) {
        return new Printout(Printout.expand(entry, catalog, override.locale()));
    }
}
