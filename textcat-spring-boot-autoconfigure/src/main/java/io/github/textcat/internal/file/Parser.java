package io.github.textcat.internal.file;

import io.github.textcat.Newline;
import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Owner;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits a file's characters into sections, in one pass. */
final class Parser {

    private static final String FENCE = " <<";
    private static final String BOM_BEFORE_LABEL =
            "This line starts with an invisible byte-order mark, so it is text and not a label."
                    + " Joining files can cause this. Retype the start of the line.";

    private final String source;
    private final String content;
    private final Lines lines;
    private final @Nullable String wantedNewline;
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final List<Section> written = new ArrayList<>();
    private final Findings problems = new Findings();
    private boolean afterText;
    private boolean intended;

    Parser(String source, String content, Newline newline) {
        this.source = source;
        this.content = content;
        this.lines = new Lines(content);
        this.wantedNewline = switch (newline) {
            case PLATFORM -> System.lineSeparator();
            case LF -> "\n";
            case CRLF -> "\r\n";
            case RAW -> null;
        };
    }

    ParsedFile parse() {
        String label = skipToLabel();
        String header = content.substring(0, label == null ? content.length() : lines.start());
        while (label != null) {
            int fence = fenceAt(label);
            label = fence < 0
                    ? readPlain(label)
                    : readFenced(label.substring(0, fence), label.substring(fence + FENCE.length()));
        }
        List<Section> all = List.copyOf(written);
        List<Section> lastPerLabel = all.size() == sections.size() ? all : List.copyOf(sections.values());
        return new ParsedFile(source, header, lastPerLabel, all, problems.toList());
    }

    private @Nullable String skipToLabel() {
        String label = null;
        while (label == null && lines.advance()) {
            label = currentLabel();
        }
        return label;
    }

    /** Reads the section that starts on the current line, and returns the label of the next section. */
    private @Nullable String readPlain(String label) {
        int line = lines.number();
        int start = lines.nextStart();
        int lastStart = start;
        int lastEnd = start;
        int previousEnd = start;
        String next = null;
        while (lines.advance() && (next = currentLabel()) == null) {
            previousEnd = lastEnd;
            lastStart = lines.start();
            lastEnd = lines.end();
        }
        add(label, line, false, start, lastStart == lastEnd ? previousEnd : lastEnd);
        afterText = !Lines.isBlank(content, lastStart, lastEnd) && !Section.isNote(label);
        return next;
    }

    private @Nullable String readFenced(String label, String marker) {
        int line = lines.number();
        int start = lines.nextStart();
        int end = start;
        while (lines.advance()) {
            if (marker.equals(labelAt(lines.start()))) {
                add(label, line, true, start, end);
                return skipAfterFence(marker);
            }
            end = lines.end();
        }
        throw new UnreadableFileException(
                new Origin(source, line),
                "The fence of " + Quotes.label(label) + " is never closed.",
                "End its text with the line " + Quotes.label(marker) + ".");
    }

    private @Nullable String skipAfterFence(String marker) {
        boolean reported = false;
        String next = null;
        afterText = false;
        while (lines.advance() && (next = currentLabel()) == null) {
            afterText = !Lines.isBlank(content, lines.start(), lines.end());
            if (afterText && !reported) {
                reported = true;
                String message = "Text after the closing " + Quotes.label(marker)
                        + " belongs to no entry and is ignored. Move it inside the fence, or give it a label.";
                report(lines.number(), message, message);
            }
        }
        return next;
    }

    private void add(String label, int line, boolean fenced, int start, int end) {
        String raw = content.substring(start, end);
        String fileNewline = lines.newline();
        String newline = wantedNewline == null ? fileNewline : wantedNewline;
        String text = wantedNewline == null ? raw : Lines.convert(raw, fileNewline, wantedNewline);
        String mixed = wantedNewline != null && fileNewline == null ? raw : null;
        boolean isNote = Section.isNote(label);
        Section section =
                new Section(label, line, fenced, afterText, intended && !isNote, text, newline, fileNewline, mixed);
        intended = isNote && (intended || Section.acceptsNext(label));
        written.add(section);
        Section earlier = sections.put(section.label(), section);
        if (earlier != null && !section.isNote()) {
            String message = Quotes.label(label) + " is repeated: line " + line + " replaces line " + earlier.line()
                    + ". Rename or remove one of them.";
            report(line, message, label);
        }
    }

    private void report(int line, String message, String subject) {
        problems.add(FindingKind.LOST_TEXT, Owner.NONE, new Problem(new Origin(source, line), message), subject);
    }

    /** The label on the current line, or null. Only called outside a fence. */
    private @Nullable String currentLabel() {
        int start = lines.start();
        if (content.charAt(start) == '\uFEFF' && labelAt(start + 1) != null) {
            report(lines.number(), BOM_BEFORE_LABEL, BOM_BEFORE_LABEL);
        }
        return labelAt(start);
    }

    private @Nullable String labelAt(int start) {
        int end = lines.end();
        if (start >= end || content.charAt(start) != '[') {
            return null;
        }
        int close = start + 1;
        while (close < end && content.charAt(close) != ']') {
            close++;
        }
        boolean isLabel = close > start + 1 && close < end && Lines.isBlank(content, close + 1, end);
        return isLabel ? content.substring(start + 1, close) : null;
    }

    /** Where {@code " <<MARKER"} starts at the end of a label, or -1. */
    static int fenceAt(String label) {
        int at = label.lastIndexOf(FENCE);
        return at > 0 && label.substring(at + FENCE.length()).matches("[A-Z][A-Z0-9_]*+") ? at : -1;
    }
}
