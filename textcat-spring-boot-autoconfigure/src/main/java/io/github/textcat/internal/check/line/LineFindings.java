package io.github.textcat.internal.check.line;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;

/** Adds findings about the lines of one file. Each belongs to the entry that its line is in. */
record LineFindings(CatalogFile file, Findings findings) {

    void add(FindingKind kind, int line, String message) {
        findings.add(kind, file.ownerAt(line), new Problem(new Origin(file.source(), line), message));
    }
}
