package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.regex.Pattern;

/** Finds lines that were probably meant as comments, which the format lacks. */
record StrayCommentCheck(ParsedFile file, Findings findings) {

    private static final Pattern COMMENT = Pattern.compile("(#++|//++|;++|--|<!--)\\s++\\P{L}*+\\p{L}|#\\[[\\w.-]++]");
    private static final Pattern TO_DO = Pattern.compile("(#|//|;|--|<!--)\\s*+(TODO|FIXME|XXX)\\b\\W++\\w");

    void run() {
        for (Section section : file.written()) {
            if (!section.fenced() && !section.isNote() && mayHaveOne(section.text())) {
                findComments(section);
            }
        }
    }

    private static boolean mayHaveOne(String text) {
        return text.indexOf('#') >= 0
                || text.indexOf('/') >= 0
                || text.indexOf(';') >= 0
                || text.indexOf('-') >= 0
                || text.indexOf('<') >= 0;
    }

    private void findComments(Section entry) {
        CodeBlocks blocks = new CodeBlocks();
        // The run of comments that ends the text so far, if it is the only one: many are headings, or a script's own.
        int trailing = 0;
        int runs = 0;
        boolean hasText = false;
        for (Lines lines = new Lines(entry.text()); lines.advance(); ) {
            if (Lines.isBlank(entry.text(), lines.start(), lines.end())) {
                continue;
            }
            char first = entry.text().charAt(lines.start());
            String line = "#/;-<`~ ".indexOf(first) >= 0 ? lines.line() : "";
            blocks.read(line);
            line = blocks.isOpen() ? "" : line;
            if (line.startsWith("<<<<<<< ")) {
                findings.add(
                        Kind.STRAY_LINE,
                        new Origin(file.source(), entry.line() + lines.number()),
                        () -> "This looks like an unresolved merge. Resolve it or, if it is text, fence the entry.");
                return;
            } else if (TO_DO.matcher(line).lookingAt()) {
                reportComment(entry, lines.number());
                return;
            } else if (COMMENT.matcher(line).lookingAt()) {
                runs += trailing == 0 ? 1 : 0;
                trailing = trailing == 0 ? lines.number() : trailing;
            } else if (!line.startsWith("#")) {
                hasText = true;
                trailing = 0;
            }
        }
        if (trailing > 0 && runs == 1 && hasText) {
            reportComment(entry, trailing);
        }
    }

    private void reportComment(Section entry, int line) {
        findings.add(
                Kind.STRAY_LINE,
                new Origin(file.source(), entry.line() + line),
                () -> "This looks like a comment, but readers of " + Quotes.label(entry.label())
                        + " will see it. Move the whole comment below the text, as a note: [# your words]. If it is text, fence the entry.");
    }
}
