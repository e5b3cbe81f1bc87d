package io.github.textcat.internal.check.line;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.file.CodeBlocks;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Quotes;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines that were probably meant as labels, but are text.
 *
 * @param overridable the labels that the file could be overriding
 */
record MistypedLabelCheck(ParsedFile file, LabelStyle style, Set<String> overridable, LineFindings findings) {

    private static final Pattern BRACKETED = Pattern.compile("\\[(\\p{L}[^\\[\\]]{0,100}+)(]?)(.*)");
    private static final Pattern NESTED = Pattern.compile("\\[\\p{L}[\\w.-]*+\\[[^\\s\\[\\]]*+][\\w.\\[\\]-]*]");
    private static final Pattern MISTYPED =
            Pattern.compile("(?:[\\[［【]{1,2}+(\\p{L}[\\w.-]*+)[]］】})]{0,2}+|(\\p{L}[\\w.-]*+)]):?\\s*+");
    private static final Pattern NEAR_LABEL =
            Pattern.compile("\\h*+(?:\\[([\\w.-]++)(?:](?![(:\\[])|\\h*+$)|([\\w.-]++)])");
    private static final Pattern FENCE = Pattern.compile("\\[[^]]* <<([A-Z][A-Z0-9_]*)]\\s*");

    void checkHeader() {
        if (!file.written().isEmpty()) {
            findLabels(file.header(), null);
        } else if (file.header().lines().map(String::strip).anyMatch(MistypedLabelCheck::isText)) {
            String message = "The file has no [label] line, so all of its text is ignored."
                    + " Put a label such as [welcome] on a line of its own above each text. If the file is not a catalog, change its extension.";
            findings.add(FindingKind.LOST_TEXT, 1, message);
        }
    }

    void check(Section section) {
        if (section.fenced()) {
            findMissingEnd(section);
        } else {
            findLabels(section.text(), section);
        }
    }

    private static boolean isText(String line) {
        return !Lines.isBlank(line) && !line.startsWith("#") && !line.startsWith("//") && !line.startsWith("!");
    }

    /** A fenced entry without its end marker continues to the end of the next fenced entry. */
    private void findMissingEnd(Section fence) {
        String open = "";
        for (Lines lines = new Lines(fence.text()); lines.advance(); ) {
            Matcher opener = FENCE.matcher(lines.line());
            open = opener.matches()
                    ? "[" + opener.group(1) + "]"
                    : lines.line().strip().equals(open) ? "" : open;
        }
        String end = open;
        if (!end.isEmpty()) {
            String message = "The fence of " + Quotes.label(fence.label())
                    + " is not closed before the next fence starts, so the entries between them become its text. End each fence with "
                    + Quotes.shorten(end)
                    + " at the start of a line. To nest fences, give the outer fence a different marker, and close both.";
            findings.add(FindingKind.STRAY_LINE, fence.line(), message);
        }
    }

    /** Searches an entry's text, or the header if there is no entry. */
    private void findLabels(String text, @Nullable Section entry) {
        // In a usage text, [options] is an argument. If the text has "[name]: url", [name] is a Markdown link.
        boolean usage = text.toLowerCase(Locale.ROOT).contains("usage");
        Set<String> links = text.lines()
                .filter(line -> line.startsWith("[") && line.contains("]: "))
                .map(line -> line.substring(1, line.indexOf(']')))
                .collect(Collectors.toSet());
        CodeBlocks blocks = new CodeBlocks();
        boolean afterBlank = entry == null;
        boolean afterColon = false;
        for (Lines lines = new Lines(text); lines.advance(); ) {
            String line = lines.line();
            blocks.read(line);
            String mistake = afterBlank && isMistyped(line)
                    ? "a label needs exactly one [ and one ]. Correct the brackets."
                    : mistakeIn(line, afterBlank, usage || afterColon, links);
            String message = mistake != null ? describe(entry, mistake) : aboutOverridableLabel(line, entry);
            if (message != null && !blocks.isOpen()) {
                findings.add(FindingKind.STRAY_LINE, (entry == null ? 0 : entry.line()) + lines.number(), message);
            }
            afterBlank = Lines.isBlank(line);
            afterColon = afterBlank
                    ? afterColon
                    : line.stripTrailing().endsWith(":") || (afterColon && line.startsWith(" "));
        }
    }

    private @Nullable String aboutOverridableLabel(String line, @Nullable Section entry) {
        Matcher near = NEAR_LABEL.matcher(line);
        if (entry == null || overridable.isEmpty() || !near.lookingAt()) {
            return null;
        }
        String label = requireNonNullElse(near.group(1), near.group(2));
        return overridable.contains(label)
                ? "This line is printed as part of " + Quotes.label(entry.label()) + ". To override "
                        + Quotes.label(label) + ", put that alone at the start of a line."
                : null;
    }

    private static String describe(@Nullable Section entry, String mistake) {
        return entry == null
                ? "This line is ignored, like everything above the first label: " + mistake
                        + " If it is a comment, start it with #."
                : "This line is text in " + Quotes.label(entry.label()) + ": " + mistake;
    }

    private boolean isMistyped(String line) {
        Matcher name = MISTYPED.matcher(line);
        return name.matches() && style.wouldFit(requireNonNullElse(name.group(1), name.group(2)));
    }

    /** Why a line that looks like a label is not a label, and the fix. Never quotes the line, which is entry text. */
    private @Nullable String mistakeIn(String line, boolean afterBlank, boolean mayIndent, Set<String> links) {
        int start = Lines.skipInvisible(line, 0, line.length());
        if (!line.startsWith("[", start) || line.startsWith("\uFEFF[")) {
            return null;
        }
        if (start == 0 && NESTED.matcher(line.stripTrailing()).matches()) {
            return "a label can't contain ]. Leave the index out, or keep this key in a .properties file.";
        }
        Matcher parts = BRACKETED.matcher(line).region(start, line.length());
        if (!parts.matches()
                || parts.group(2).isEmpty()
                || !style.wouldFit(parts.group(1).strip())
                || links.contains(parts.group(1))) {
            return null;
        }
        if (Lines.skipInvisible(line, parts.start(3), line.length()) == line.length()) {
            return mistakeInMargins(line.substring(0, start) + parts.group(3), afterBlank && !mayIndent);
        }
        return start == 0 ? mistakeAfterLabel(parts.group(1), parts.group(3), afterBlank) : null;
    }

    private static @Nullable String mistakeInMargins(String margins, boolean reportIndent) {
        if (!Lines.isBlank(margins)) {
            return "an invisible character keeps it from being a label. Retype the line.";
        }
        return reportIndent ? "it is indented, so it is not a label. Remove the indentation." : null;
    }

    private @Nullable String mistakeAfterLabel(String name, String rest, boolean afterBlank) {
        if (rest.stripLeading().startsWith("<<")) {
            return "a fence's marker goes inside the brackets. Write [label <<END].";
        }
        // Markdown's links and task lists.
        boolean markup =
                "([:".indexOf(rest.charAt(0)) >= 0 || rest.stripLeading().startsWith("[") || name.equalsIgnoreCase("x");
        boolean inLabelPosition = afterBlank || (!style.leavesBlankLines() && name.contains("."));
        return markup || !inLabelPosition
                ? null
                : "a label must be alone on its line. Move the text after it to the next line, or to a [# note] if it is a comment.";
    }

    /** Looks for a bracket, which every mistyped label has. */
    static final class QuickTest {
        private QuickTest() {}

        static boolean suspects(Section section) {
            if (section.isNote()) {
                return false;
            }
            for (char bracket : "[]［【".toCharArray()) {
                if (section.text().indexOf(bracket) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }
}
