package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Origin;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds lines that were probably meant as labels, but are text. */
final class MistypedLabelCheck {

    private static final Pattern BRACKETED = Pattern.compile("\\[(\\p{L}[^\\[\\]]{0,100}+)(]?)(.*)");
    private static final Pattern NESTED = Pattern.compile("\\[\\p{L}[\\w.-]*+\\[[^\\s\\[\\]]*+][\\w.\\[\\]-]*]");

    private static final Pattern MISTYPED =
            Pattern.compile("(?:[\\[［【]{1,2}+(\\p{L}[\\w.-]*+)[]］】})]{0,2}+|(\\p{L}[\\w.-]*+)]):?\\s*+");
    private static final Pattern FENCE = Pattern.compile("\\[[^]]* <<([A-Z][A-Z0-9_]*)]\\s*");

    private final ParsedFile file;
    private final LabelStyle style;
    private final Findings findings;

    MistypedLabelCheck(ParsedFile file, LabelStyle style, Findings findings) {
        this.file = file;
        this.style = style;
        this.findings = findings;
    }

    void run() {
        if (!file.written().isEmpty()) {
            findLabels(file.header(), null);
        } else if (file.header()
                .lines()
                .map(String::strip)
                .anyMatch(line -> !Lines.isBlank(line)
                        && !line.startsWith("#")
                        && !line.startsWith("//")
                        && !line.startsWith("!"))) {
            findings.add(
                    Kind.LOST_TEXT,
                    new Origin(file.source(), 1),
                    () -> "The file has no [label] line, so all of its text is ignored."
                            + " Put a label such as [welcome] on a line of its own above each text. If it is no catalog, change its extension.");
        }
        for (Section section : file.written()) {
            if (section.isNote()) {
                continue;
            }
            if (section.fenced()) {
                findLostEnd(section);
            } else {
                findLabels(section.text(), section);
            }
        }
    }

    /** A fence whose end was forgotten runs on to the end of the next, and swallows that one's start. */
    private void findLostEnd(Section fence) {
        String open = "";
        for (Lines lines = new Lines(fence.text()); lines.advance(); ) {
            Matcher opener = FENCE.matcher(lines.line());
            open = opener.matches()
                    ? "[" + opener.group(1) + "]"
                    : lines.line().strip().equals(open) ? "" : open;
        }
        String end = open;
        if (!end.isEmpty()) {
            findings.add(
                    Kind.STRAY_LINE,
                    new Origin(file.source(), fence.line()),
                    () -> "The fence of " + Quotes.label(fence.label())
                            + " runs on into another, and swallows the entries between." + " End each with "
                            + Quotes.shorten(end)
                            + " in column one. If that is meant, give the outer one another marker, and close the inner.");
        }
    }

    /** Searches an entry's text, or the header if there is no entry. */
    private void findLabels(String text, @Nullable Section entry) {
        if (!hasBracket(text)) {
            return;
        }
        // In a usage text [options] is an argument, and where [name]: url stands, [name] is a Markdown link.
        boolean usage = text.toLowerCase(Locale.ROOT).contains("usage");
        Set<String> links = text.lines()
                .filter(line -> line.startsWith("[") && line.contains("]: "))
                .map(line -> line.substring(1, line.indexOf(']')))
                .collect(Collectors.toSet());
        CodeBlocks blocks = new CodeBlocks();
        boolean apart = entry == null;
        boolean introduced = false;
        for (Lines lines = new Lines(text); lines.advance(); ) {
            String line = lines.line();
            blocks.read(line);
            String fault = blocks.isOpen()
                    ? null
                    : apart && isMistyped(line)
                            ? "a label is [name] and nothing else. Correct the brackets."
                            : faultOf(line, apart, usage || introduced, links);
            if (fault != null) {
                findings.add(
                        Kind.STRAY_LINE,
                        new Origin(file.source(), (entry == null ? 0 : entry.line()) + lines.number()),
                        () -> entry == null
                                ? "This line is ignored, as all above the first label is: " + fault
                                        + " If that is meant, start it with #."
                                : "This line is text in " + Quotes.label(entry.label()) + ": " + fault
                                        + " If that is meant, fence the entry.");
            }
            apart = Lines.isBlank(line);
            introduced =
                    apart ? introduced : line.stripTrailing().endsWith(":") || (introduced && line.startsWith(" "));
        }
    }

    private static boolean hasBracket(String text) {
        return text.indexOf('[') >= 0 || text.indexOf(']') >= 0 || text.indexOf('［') >= 0 || text.indexOf('【') >= 0;
    }

    private boolean isMistyped(String line) {
        Matcher name = MISTYPED.matcher(line);
        return name.matches() && style.wouldFit(requireNonNullElse(name.group(1), name.group(2)));
    }

    /** Why a line that looks like a label is none, and the mend. It never quotes the line, which is text. */
    private @Nullable String faultOf(String line, boolean apart, boolean mayIndent, Set<String> links) {
        int start = Lines.skipInvisible(line, 0, line.length());
        if (!line.startsWith("[", start) || line.startsWith("\uFEFF[")) {
            return null;
        }
        if (start == 0 && NESTED.matcher(line.stripTrailing()).matches()) {
            return "a label can't hold ]. Leave the index out, or keep this key in a .properties file.";
        }
        Matcher parts = BRACKETED.matcher(line).region(start, line.length());
        if (!parts.matches() || !style.wouldFit(parts.group(1).strip()) || links.contains(parts.group(1))) {
            return null;
        }
        boolean closed = !parts.group(2).isEmpty();
        if (closed && Lines.skipInvisible(line, parts.start(3), line.length()) == line.length()) {
            return faultOfMargins(line.substring(0, start) + parts.group(3), apart && !mayIndent);
        }
        return closed && start == 0 ? faultOfEnd(parts.group(1), parts.group(3), apart) : null;
    }

    private static @Nullable String faultOfMargins(String margins, boolean suspect) {
        if (!Lines.isBlank(margins)) {
            return "an invisible character keeps it from being a label. Retype the line.";
        }
        return suspect ? "it is indented, so it is no label. Start it in column one." : null;
    }

    private @Nullable String faultOfEnd(String name, String rest, boolean apart) {
        if (rest.stripLeading().startsWith("<<")) {
            return "a fence's marker goes inside the brackets. Write [label <<END].";
        }
        // Markdown's links and task lists.
        boolean markup =
                "([:".indexOf(rest.charAt(0)) >= 0 || rest.stripLeading().startsWith("[") || name.equalsIgnoreCase("x");
        boolean placed = apart || (!style.leavesBlankLines() && name.contains("."));
        return markup || !placed
                ? null
                : "a label stands alone on its line. Move its text to the next line, and a comment to a [#] note.";
    }
}
