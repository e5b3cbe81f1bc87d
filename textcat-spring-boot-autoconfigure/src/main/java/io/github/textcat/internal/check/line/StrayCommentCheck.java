package io.github.textcat.internal.check.line;

import io.github.textcat.internal.file.CodeBlocks;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Quotes;
import java.util.regex.Pattern;

/** Finds lines that were probably meant as comments, which the file format doesn't have, and merge conflicts. */
record StrayCommentCheck(LineFindings findings) {

    private static final Pattern COMMENT = Pattern.compile("(#++|//++|;++|--|<!--)\\s++\\P{L}*+\\p{L}|#\\[[\\w.-]++]");
    private static final Pattern TO_DO = Pattern.compile("(#|//|;|--|<!--)\\s*+(TODO|FIXME|XXX)\\b\\W++\\w");
    private static final Pattern CONFLICT = Pattern.compile("(<{7}|>{7}|\\|{7})( .*)?|={7}");

    void check(Section entry) {
        CodeBlocks blocks = new CodeBlocks();
        // Report only a single group of comments that ends the text. Several groups are headings or part of a script.
        int trailingStart = 0;
        int groups = 0;
        boolean hasText = false;
        int widthAbove = 0;
        for (Lines lines = new Lines(entry.text()); lines.advance(); widthAbove = lines.end() - lines.start()) {
            if (Lines.isBlank(entry.text(), lines.start(), lines.end())) {
                continue;
            }
            String line = lines.line();
            blocks.read(line);
            line = blocks.isOpen() ? "" : line;
            if (isConflict(line, widthAbove)) {
                String message = "This looks like an unresolved merge conflict. Resolve it.";
                findings.add(FindingKind.STRAY_LINE, entry.line() + lines.number(), message);
                return;
            } else if (TO_DO.matcher(line).lookingAt()) {
                reportComment(entry, lines.number());
                return;
            } else if (COMMENT.matcher(line).lookingAt()) {
                groups += trailingStart == 0 ? 1 : 0;
                trailingStart = trailingStart == 0 ? lines.number() : trailingStart;
            } else if (!line.startsWith("#")) {
                hasText = true;
                trailingStart = 0;
            }
        }
        if (trailingStart > 0 && groups == 1 && hasText) {
            reportComment(entry, trailingStart);
        }
    }

    private static boolean isConflict(String line, int widthAbove) {
        boolean underlinesHeading = line.startsWith("=") && widthAbove > 0 && widthAbove <= line.length() + 1;
        return CONFLICT.matcher(line).matches() && !underlinesHeading;
    }

    private void reportComment(Section entry, int line) {
        String message = "This looks like a comment, but it will be printed as part of " + Quotes.label(entry.label())
                + ". Write it as a note, [# your words], on the line above the next label.";
        findings.add(FindingKind.STRAY_LINE, entry.line() + line, message);
    }

    /** Looks for a line that starts as a comment or a conflict marker does. */
    static final class QuickTest {
        private QuickTest() {}

        static boolean suspects(Section section) {
            if (!section.isPlain()) {
                return false;
            }
            String text = section.text();
            for (Lines lines = new Lines(text); lines.advance(); ) {
                if ("#/;<>=|-".indexOf(text.charAt(lines.start())) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }
}
