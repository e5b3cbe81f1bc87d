package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.check.line.LineChecks;
import io.github.textcat.internal.wording.Findings;

/** Runs the checks that need only one file: those of its lines, and then those of each entry that fails a quick test. */
record FileChecks(CatalogFile file, Findings findings) {

    void run(boolean usesMessageFormat) {
        LineChecks.run(file, findings);
        for (Entry entry : file.entries()) {
            if (!entry.isNote()) {
                check(entry, usesMessageFormat);
            }
        }
    }

    private void check(Entry entry, boolean usesMessageFormat) {
        if (PlaceholderCheck.QuickTest.suspects(entry.section())) {
            new PlaceholderCheck(entry, findings).run();
        }
        if (entry.section().endsInSpace()) {
            new TrailingSpaceCheck(entry, findings).run();
        }
        if (usesMessageFormat) {
            ApostropheCheck.findQuotedArgument(entry, findings);
        } else if (ApostropheCheck.QuickTest.suspects(entry.section())) {
            ApostropheCheck.findDoubled(entry, findings);
        }
    }
}
