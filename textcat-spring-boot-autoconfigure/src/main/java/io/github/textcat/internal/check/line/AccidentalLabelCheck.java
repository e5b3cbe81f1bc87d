package io.github.textcat.internal.check.line;

import io.github.textcat.internal.file.CodeBlocks;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds lines that were probably meant as text, but are read as labels and end the entry above too early. */
record AccidentalLabelCheck(ParsedFile file, LabelStyle style, LineFindings findings) {

    private static final int SECTIONS_IN_A_BLOCK = 20;
    private static final Pattern SQL = Pattern.compile("(?i)\\s*(select|insert|update|delete|with|create|alter)\\b");
    private static final Pattern UNFINISHED_SQL_END =
            Pattern.compile("(?i)([,(=]|\\b(select|distinct|from|join|on|as|by|into|table|where|and|or))$");

    void run() {
        Section above = null;
        CodeBlocks blocks = new CodeBlocks();
        int reportedBlock = 0;
        List<Section> sections = file.written();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            // Many real texts never close a code block, so require a sign that the block continues here.
            boolean inBlock = blocks.isOpen()
                    && blocks.opened != reportedBlock
                    && (section.afterText()
                            || blocks.hasSections()
                            || closesBlock(sections.subList(i, sections.size())));
            reportedBlock = blocks.opened;
            if (!section.isNote()) {
                check(section, section.fenced() ? null : above, inBlock);
            }
            // A fenced entry or a note ends explicitly, so the label after it is intended.
            above = !section.isPlain() || isMistypedFence(section) ? null : section;
            if (above == null) {
                blocks = new CodeBlocks();
                reportedBlock = 0;
            } else if (CodeBlocks.mayHaveFence(section.text())) {
                section.text().lines().forEach(blocks::read);
            }
        }
    }

    /** Whether the first of these sections that has a code fence starts by closing a code block. */
    private static boolean closesBlock(List<Section> rest) {
        return rest.stream()
                .limit(SECTIONS_IN_A_BLOCK)
                .map(Section::text)
                .filter(CodeBlocks::mayHaveFence)
                .findFirst()
                .filter(CodeBlocks::beginsInside)
                .isPresent();
    }

    private void check(Section section, @Nullable Section above, boolean inBlock) {
        String label = section.label();
        int line = section.line();
        if (Lines.isBlank(label)
                || label.indexOf(',') >= 0
                || label.indexOf('"') >= 0
                || (section.afterText() && label.indexOf(' ') >= 0)) {
            String advice = " starts a new entry but looks like text. If it is text, put the text of the entry above"
                    + " between [its-label <<END] and [END]. If it is a label, use no comma or quote in it, and leave a blank line above it.";
            findings.add(FindingKind.LOST_TEXT, line, Quotes.label(label) + advice);
        } else if (Lines.skipInvisible(label, 0, 1) > 0
                || Lines.skipInvisible(label, label.length() - 1, label.length()) == label.length()) {
            String advice =
                    " has a space or an invisible character inside its brackets, which counts as part of the label. Retype it.";
            findings.add(FindingKind.ACCIDENTAL_LABEL, line, Quotes.label(label) + advice);
        } else if (isMistypedFence(section)) {
            String advice =
                    " looks like the start of a fence, but is an ordinary label. Write a space, << and a marker in capitals, as in [label <<END], or rename the label.";
            findings.add(FindingKind.ACCIDENTAL_LABEL, line, Quotes.label(label) + advice);
        } else if (above != null && (inBlock || looksLikeText(section, above))) {
            String message = Quotes.label(label) + " starts a new entry, but "
                    + (inBlock ? "is inside a code block of " : "looks like part of the text of ")
                    + Quotes.label(above.label())
                    + ". If it is text, put the entry's text between " + Quotes.label(above.label() + " <<END")
                    + " and [END].";
            findings.add(FindingKind.ACCIDENTAL_LABEL, line, message);
        }
    }

    private static boolean isMistypedFence(Section section) {
        return !section.fenced() && section.label().indexOf("<<") > 0;
    }

    /** Whether the label differs from the file's style, in spelling or layout, and the nearby text continues. */
    private boolean looksLikeText(Section section, Section above) {
        if (!section.afterText() && style.isUniform()) {
            return false;
        }
        String label = section.label();
        boolean lacksBlankLine = section.afterText() && style.leavesBlankLines();
        if (continuesSql(section, above) || style.isTimeAmongWords(label)) {
            return true;
        }
        if (style.isRare(label)) {
            return hasThreeOrMoreLines(above) || lacksBlankLine || (!style.usesSpaces() && interrupts(section, above));
        }
        return style.isUnlikeFirst(label)
                ? hasThreeOrMoreLines(above) || (endsWithColonOrComma(above) && startsWithBlankLine(section))
                : lacksBlankLine && isProse(above);
    }

    private boolean interrupts(Section section, Section above) {
        return endsWithColonOrComma(above)
                || startsWithBlankLine(section)
                || style.isOnlyLabelWithSpace(section.label());
    }

    private static boolean continuesSql(Section section, Section above) {
        String text = above.text().stripTrailing();
        String end = text.substring(Math.max(0, text.length() - 10));
        return section.afterText()
                && SQL.matcher(text).lookingAt()
                && UNFINISHED_SQL_END.matcher(end).find();
    }

    private static boolean isProse(Section section) {
        String text = section.text();
        boolean endsInComment = text.startsWith("#", Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        return !endsInComment && (hasThreeOrMoreLines(section) || endsWithColonOrComma(section));
    }

    private static boolean hasThreeOrMoreLines(Section section) {
        return section.text().strip().lines().limit(3).count() == 3;
    }

    private static boolean endsWithColonOrComma(Section section) {
        String text = section.text().stripTrailing();
        return text.endsWith(":") || text.endsWith(",") || text.endsWith("：");
    }

    private static boolean startsWithBlankLine(Section section) {
        return section.text().lines().findFirst().orElse("").isBlank();
    }
}
