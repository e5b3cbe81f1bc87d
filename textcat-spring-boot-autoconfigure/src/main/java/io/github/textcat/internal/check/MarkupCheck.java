package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import java.util.List;
import java.util.Set;

/** Finds HTML that a translation or an override has broken. Whole elements may come, go and move. */
final class MarkupCheck {

    private MarkupCheck() {}

    /** The original's own faults are meant, as in a header that opens what the footer closes. */
    static void compare(Entry original, Entry entry, Findings findings) {
        List<Markup.Fault> faults = Markup.faultsIn(entry.text());
        Set<String> meant = faults.isEmpty() ? Set.of() : Markup.subjectsIn(original.text());
        for (Markup.Fault fault : faults) {
            if (!meant.contains(fault.subject())) {
                findings.add(
                        FindingKind.BROKEN_MARKUP, entry.owner(), entry.problemAt(fault.offset(), fault.message()));
                return; // One fault causes others.
            }
        }
    }
}
