package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.Set;

/**
 * Runs the checks that need only one file. Most texts can't have most mistakes, which a check's quick test shows. Each
 * of those is a nested class, so that start-up needn't load the check itself and compile its regular expressions.
 */
record FileChecks(CatalogFile file, Findings findings) {

    void run(boolean usesMessageFormat) {
        ParsedFile parsed = file.parsed();
        LabelStyle style = new LabelStyle(parsed);
        for (Finding found : parsed.problems()) {
            findings.add(found, file.ownerAt(found.origin().line()));
        }
        LineFindings lines = new LineFindings(file, findings);
        new AccidentalLabelCheck(parsed, style, lines).run();
        if (!parsed.header().isEmpty()) {
            new MistypedLabelCheck(parsed, style, Set.of(), lines).checkHeader();
        }
        Section above = null;
        for (Section section : parsed.written()) {
            if (MisplacedNoteCheck.QuickTest.suspects(section)) {
                new MisplacedNoteCheck(lines).check(section, above);
            }
            above = section;
            if (MistypedLabelCheck.QuickTest.suspects(section)) {
                new MistypedLabelCheck(parsed, style, Set.of(), lines).check(section);
            }
            if (StrayCommentCheck.QuickTest.suspects(section)) {
                new StrayCommentCheck(lines).check(section);
            }
        }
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
