package io.github.textcat.internal.check.line;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.List;
import java.util.Set;

/**
 * Runs the checks of one file's lines. Most texts can't have most mistakes, which a check's quick test shows. Each of those
 * is a nested class, so that start-up needn't load the check itself and compile its regular expressions.
 */
public final class LineChecks {

    private LineChecks() {}

    public static void run(CatalogFile file, Findings findings) {
        ParsedFile parsed = file.parsed();
        for (Finding found : parsed.problems()) {
            findings.add(found, file.ownerAt(found.origin().line()));
        }
        LabelStyle style = new LabelStyle(parsed);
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
            // Several notes may stand together.
            above = section.isNote() && Lines.isBlank(section.text()) ? above : section;
            if (MistypedLabelCheck.QuickTest.suspects(section)) {
                new MistypedLabelCheck(parsed, style, Set.of(), lines).check(section);
            }
            if (StrayCommentCheck.QuickTest.suspects(section)) {
                new StrayCommentCheck(lines).check(section);
            }
        }
    }

    /** Whether a note with this label would get a hint for looking like {@code [# intended]}. */
    public static boolean isMistypedNote(String label) {
        return MisplacedNoteCheck.isMistyped(label);
    }

    /** An override's file has too few labels to show that a line such as "[signature] Acme" was meant as one. These show it. */
    public static void findLabelsInText(CatalogFile file, Set<String> overridable, Findings findings) {
        ParsedFile parsed = file.parsed();
        List<Section> suspects = parsed.sections().stream()
                .filter(MistypedLabelCheck.QuickTest::suspects)
                .toList();
        if (!suspects.isEmpty()) {
            LineFindings lines = new LineFindings(file, findings);
            suspects.forEach(new MistypedLabelCheck(parsed, new LabelStyle(parsed), overridable, lines)::check);
        }
    }
}
