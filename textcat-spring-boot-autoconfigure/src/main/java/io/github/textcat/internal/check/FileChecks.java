package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Findings;

/**
 * Runs the checks that need only one file. Most texts can't have most mistakes, and a glance shows that. Start-up is
 * then spared loading the check, and compiling and running its regular expressions.
 */
record FileChecks(CatalogFile file, Findings findings) {

    void run(boolean usesMessageFormat) {
        ParsedFile parsed = file.parsed();
        LabelStyle style = new LabelStyle(parsed);
        findings.addAll(parsed.problems());
        new AccidentalLabelCheck(parsed, style, findings).run();
        if (!parsed.header().isEmpty()) {
            new MistypedLabelCheck(parsed, style, findings).checkHeader();
        }
        Section above = null;
        for (Section section : parsed.written()) {
            if (section.label().startsWith("#") || section.text().contains("intended")) {
                new MisplacedNoteCheck(parsed, findings).check(section, above);
            }
            above = section;
            if (!section.isNote() && hasAny(section.text(), "[]［【")) {
                new MistypedLabelCheck(parsed, style, findings).check(section);
            }
            if (section.isPlain() && startsALine(section.text(), "#/;<>=|-")) {
                new StrayCommentCheck(parsed, findings).check(section);
            }
        }
        for (Entry entry : file.entries()) {
            if (!entry.isNote()) {
                check(entry, usesMessageFormat);
            }
        }
    }

    private void check(Entry entry, boolean usesMessageFormat) {
        if (hasCommaInBraces(entry.text())) {
            new PlaceholderCheck(entry, findings).run();
        }
        if (entry.section().endsInSpace()) {
            new TrailingSpaceCheck(entry, findings).run();
        }
        if (usesMessageFormat) {
            ApostropheCheck.findQuotedArgument(entry, findings);
        } else if (entry.section().isPlain() && entry.text().contains("''")) {
            ApostropheCheck.findDoubled(entry, findings);
        }
    }

    private static boolean hasAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsALine(String text, String characters) {
        for (Lines lines = new Lines(text); lines.advance(); ) {
            if (characters.indexOf(text.charAt(lines.start())) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Only a placeholder with a type has a comma, and only those can be malformed. */
    private static boolean hasCommaInBraces(String text) {
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at)) {
            do {
                at++;
            } while (at < text.length() && "{},".indexOf(text.charAt(at)) < 0);
            if (text.startsWith(",", at)) {
                return true;
            }
        }
        return false;
    }
}
