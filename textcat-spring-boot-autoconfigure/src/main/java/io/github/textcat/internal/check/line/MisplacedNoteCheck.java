package io.github.textcat.internal.check.line;

import io.github.textcat.internal.file.LineFinder;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Quotes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an {@code [# intended]} note that is mistyped, or that stands inside the entry which it should be above. */
record MisplacedNoteCheck(LineFindings findings) {

    private static final Pattern MISTYPED_LABEL = Pattern.compile("(?i)#\\s*+inten[dt]ed\\s*+(?:[:,-].*)?");
    private static final Pattern LEFT_AS_TEXT =
            Pattern.compile("(?im)^\\h*+(?:\\[#\\h*+intended\\b|#\\h*+intended\\h*+(?::|$))");
    private static final String FORM =
            " Write [# intended] or [# intended: a reason without brackets], alone on a line above the entry's label.";

    void check(Section section, @Nullable Section above) {
        String label = section.label();
        if (Section.acceptsNext(label)) {
            boolean belowLabel = above != null && above.isPlain() && above.line() + 1 == section.line();
            if ((belowLabel || section.afterText()) && above != null && !Lines.isBlank(section.text())) {
                report(
                        section.line(),
                        "This note ends " + Quotes.label(above.label())
                                + ", so the text below it is never printed. Move it above that label. If it is about the next entry, leave a blank line above it.");
            }
        } else if (MISTYPED_LABEL.matcher(label).matches()) {
            report(section.line(), Quotes.label(label) + " accepts nothing." + FORM);
        } else if (section.isPlain()) {
            Matcher line = LEFT_AS_TEXT.matcher(section.text());
            if (line.find()) {
                int number = new LineFinder(section.text(), section.line()).lineAt(line.start());
                report(number, "This line isn't a note, and is printed as part of " + Quotes.label(label) + "." + FORM);
            }
        }
    }

    private void report(int line, String message) {
        findings.add(FindingKind.MISPLACED_NOTE, line, message);
    }

    /** Looks for a label that could be a note, or for the word in the text. */
    static final class QuickTest {
        private QuickTest() {}

        static boolean suspects(Section section) {
            return section.label().startsWith("#") || section.text().contains("intended");
        }
    }
}
