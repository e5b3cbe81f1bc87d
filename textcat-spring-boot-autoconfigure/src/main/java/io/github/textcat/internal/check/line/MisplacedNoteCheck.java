package io.github.textcat.internal.check.line;

import io.github.textcat.internal.file.LineFinder;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Quotes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a note that takes text away from an entry, and an {@code [# intended]} note that is mistyped. */
record MisplacedNoteCheck(LineFindings findings) {

    private static final Pattern MISTYPED_LABEL = Pattern.compile("(?i)#\\s*+inten[dt]ed\\s*+(?:[:,-].*)?");
    private static final Pattern LEFT_AS_TEXT =
            Pattern.compile("(?im)^\\h*+(?:\\[#\\h*+intended\\b|#\\h*+intended\\h*+(?::|$))");
    private static final String FORM =
            " Write [# intended] or [# intended: a reason without brackets], alone on a line above the entry's label.";

    void check(Section section, @Nullable Section above) {
        String label = section.label();
        if (section.isNote()
                && !Lines.isBlank(label.substring(1))
                && !section.fenced()
                && !Lines.isBlank(section.text())) {
            report(section.line(), aboutTextBelow(above));
        } else if (isMistyped(label)) {
            report(section.line(), Quotes.label(label) + " accepts nothing." + FORM);
        } else if (section.isPlain()) {
            Matcher line = LEFT_AS_TEXT.matcher(section.text());
            if (line.find()) {
                int number = new LineFinder(section.text(), section.line()).lineAt(line.start());
                report(number, "This line isn't a note, and is printed as part of " + Quotes.label(label) + "." + FORM);
            }
        }
    }

    static boolean isMistyped(String label) {
        return !Section.acceptsNext(label) && MISTYPED_LABEL.matcher(label).matches();
    }

    /** Only [#] is meant to have text, so the text below any other note is probably the rest of the entry above. */
    private static String aboutTextBelow(@Nullable Section above) {
        String comment = " a comment, put a line [#] above it.";
        if (above == null || !above.isPlain()) {
            return "The text below this note is never printed. If it should be, give it a label. If it is" + comment;
        }
        return "This note ends " + Quotes.label(above.label())
                + ", so the text below it is never printed. Move the note above " + Quotes.label(above.label())
                + ". If that text is" + comment;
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
