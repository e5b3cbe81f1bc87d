package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;

/** Words the findings about values that an entry prints differently from its original. */
record Differences(Entry original, Entry entry, Findings findings) {

    void dropped(FindingKind kind, Use ofOriginal, String fix) {
        String what = ofOriginal.type() == PlaceholderType.POSITION ? "the position of " : "";
        add(kind, entry.origin(), "lacks " + what + nameOf(ofOriginal), "has. " + fix);
    }

    void added(FindingKind kind, Use use, String fix) {
        Origin origin = use.place.outer() != null ? entry.origin() : use.origin();
        add(kind, origin, "has " + nameOf(use), "lacks. " + fix);
    }

    void lost(Printout.PrintedPart part) {
        String where = part.within() == null ? "" : " in " + part.within().selector() + "{...}";
        String difference = "lacks the " + part.describe() + " of " + nameOf(part.use()) + where;
        add(
                FindingKind.OTHER_PRINTOUT,
                entry.origin(),
                difference,
                "has. Copy it from " + part.use().origin() + ".");
    }

    private void add(FindingKind kind, Origin origin, String difference, String rest) {
        String subject = Quotes.label(original.label()) + " " + difference;
        String message = subject + ", which " + original.origin() + " " + rest;
        findings.add(kind, entry.owner(), new Problem(origin, message), subject);
    }

    private static String nameOf(Use use) {
        String from = " from " + Quotes.label(use.entry().label());
        return use.key() + (use.place.outer() == null ? "" : from);
    }
}
