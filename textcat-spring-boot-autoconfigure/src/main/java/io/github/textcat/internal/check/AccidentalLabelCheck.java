package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds labels that are probably lines of the text above, which they cut short. */
final class AccidentalLabelCheck {

    private static final int SECTIONS_IN_A_BLOCK = 20;
    private static final Pattern SQL = Pattern.compile("(?i)\\s*(select|insert|update|delete|with|create|alter)\\b");
    private static final Pattern SQL_GOES_ON =
            Pattern.compile("(?i)([,(=]|\\b(select|distinct|from|join|on|as|by|into|table|where|and|or))$");

    private final ParsedFile file;
    private final LabelStyle style;
    private final Findings findings;

    AccidentalLabelCheck(ParsedFile file, LabelStyle style, Findings findings) {
        this.file = file;
        this.style = style;
        this.findings = findings;
    }

    void run() {
        Section above = null;
        CodeBlocks blocks = new CodeBlocks();
        int reportedBlock = 0;
        List<Section> sections = file.written();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            // Many real texts leave a block open, so there must be a sign that this one goes on.
            boolean inBlock = blocks.isOpen()
                    && blocks.opened() != reportedBlock
                    && (section.afterText()
                            || blocks.hasSections()
                            || closesBlock(sections.subList(i, sections.size())));
            reportedBlock = blocks.opened();
            if (!section.isNote()) {
                check(section, section.fenced() ? null : above, inBlock);
            }
            // Nothing is cut from a fence or a note, so either shows that the next label is meant.
            above = section.fenced() || section.isNote() || isNearFence(section) ? null : section;
            if (above == null) {
                blocks = new CodeBlocks();
                reportedBlock = 0;
            } else if (CodeBlocks.mayBeIn(section.text())) {
                section.text().lines().forEach(blocks::read);
            }
        }
    }

    /** Whether the next of some sections to have a block's fence begins by closing one. */
    private static boolean closesBlock(List<Section> rest) {
        return rest.stream()
                .limit(SECTIONS_IN_A_BLOCK)
                .map(Section::text)
                .filter(CodeBlocks::mayBeIn)
                .findFirst()
                .filter(CodeBlocks::beginsInside)
                .isPresent();
    }

    private void check(Section section, @Nullable Section above, boolean inBlock) {
        String label = section.label();
        Origin origin = new Origin(file.source(), section.line());
        if (Lines.isBlank(label)
                || label.indexOf(',') >= 0
                || label.indexOf('"') >= 0
                || (section.afterText() && label.indexOf(' ') >= 0)) {
            findings.add(
                    Kind.LOST_TEXT,
                    origin,
                    () -> Quotes.label(label)
                            + " starts a new entry but looks like text. If it is text, fence the entry above with"
                            + " [its-label <<END] and [END]. If not, give it a name with no comma or quote, and a blank line above.");
        } else if (Lines.skipInvisible(label, 0, 1) > 0
                || Lines.skipInvisible(label, label.length() - 1, label.length()) == label.length()) {
            findings.add(
                    Kind.ACCIDENTAL_LABEL,
                    origin,
                    () -> Quotes.label(label)
                            + " has a space or an invisible character inside its brackets, and labels match exactly. Retype it.");
        } else if (isNearFence(section)) {
            findings.add(
                    Kind.ACCIDENTAL_LABEL,
                    origin,
                    () -> Quotes.label(label)
                            + " opens no fence. Write a space, << and a marker in capitals, as in [label <<END], or rename it.");
        } else if (above != null && (inBlock || looksCut(section, above))) {
            findings.add(
                    Kind.ACCIDENTAL_LABEL,
                    origin,
                    () -> Quotes.label(label) + " ends " + Quotes.label(above.label())
                            + (inBlock ? " inside a code block" : ", but looks like its text")
                            + ". If it is text, fence that entry with " + Quotes.label(above.label() + " <<END")
                            + " and [END]. If it is a label, put the line [#] above it.");
        }
    }

    private static boolean isNearFence(Section section) {
        return !section.fenced() && section.label().indexOf("<<") > 0;
    }

    /** It takes a label that breaks the file's style, in spelling or layout, and a sign in the text around it. */
    private boolean looksCut(Section section, Section above) {
        String label = section.label();
        boolean crowded = section.afterText() && style.leavesBlankLines();
        if (section.afterText() && isUnfinishedSql(above)) {
            return true;
        }
        if (style.isRare(label)) {
            return isWall(above)
                    || crowded
                    || (!style.writesSentences() && (leadsIn(above) || standsAlone(section) || style.isAlone(label)));
        }
        return style.isUnlikeFirst(label)
                ? isWall(above) || (leadsIn(above) && standsAlone(section))
                : crowded && isProse(above);
    }

    private static boolean isUnfinishedSql(Section section) {
        String text = section.text().stripTrailing();
        return SQL.matcher(text).lookingAt()
                && SQL_GOES_ON
                        .matcher(text.substring(Math.max(0, text.length() - 10)))
                        .find();
    }

    private static boolean isProse(Section section) {
        String text = section.text();
        boolean endsInComment = text.startsWith("#", Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        return !endsInComment && (isWall(section) || leadsIn(section));
    }

    private static boolean isWall(Section section) {
        return section.text().strip().lines().limit(3).count() == 3;
    }

    private static boolean leadsIn(Section section) {
        String text = section.text().stripTrailing();
        return text.endsWith(":") || text.endsWith(",") || text.endsWith("：");
    }

    private static boolean standsAlone(Section section) {
        return section.text().lines().findFirst().orElse("").isBlank();
    }
}
