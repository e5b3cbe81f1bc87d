package io.github.textcat.internal.template;

/** Removes the line of an {@code if} or include that stands alone and has printed nothing, and any gap that this leaves. */
record EmptyLines(String newline) {

    /** The indentation of a placeholder that has its lines to itself, or -1 if it shares them. */
    static int indentOf(String text, int start, int end) {
        int before = blanksBefore(text, start, 0);
        int after = blanksAfter(text, end);
        boolean alone = (before == 0 || isBreak(text.charAt(before - 1)))
                && (after == text.length() || isBreak(text.charAt(after)));
        return alone ? start - before : -1;
    }

    /** Drops a break right after a branch's opening brace, and a break with any indentation right before its closing one. */
    Branches.Span trim(String text, Branches.Span span) {
        int start = span.start() + breakAt(text, span.start());
        int end = blankTail(text, span.end(), span.start());
        return new Branches.Span(start, Math.max(start, end));
    }

    /**
     * Removes the placeholder's line, and appends what remains of the literal text after it.
     *
     * @param start where the branch or entry that holds the placeholder starts in the output
     * @param last whether the literal ends that branch or entry
     */
    void remove(RenderedText out, int start, int indent, String literal, boolean last) {
        CharacterBuffer text = out.buffer();
        text.setLength(text.length() - indent);
        int next = afterBlankLine(literal, 0);
        if (next < 0) {
            // It was the last line, so the break before it goes, and then any blank line that now ends the text.
            text.setLength(blankTail(text, blankTail(text, text.length(), start), start));
            return;
        }
        if (endsWithBlankLine(text, out.entryStart)) {
            if (last && next == literal.length()) {
                text.setLength(blankTail(text, text.length(), start));
            }
            next = Math.max(next, afterBlankLine(literal, next));
        }
        text.append(literal.substring(next));
    }

    /** Whether the last finished line is blank. The start of the text counts as one. */
    private boolean endsWithBlankLine(CharSequence text, int start) {
        int lineStart = blanksBefore(text, blankTail(text, text.length(), start), start);
        return lineStart == start || isBreak(text.charAt(lineStart - 1));
    }

    /** Where the next line starts if the line at an offset is blank and has a break, or else -1. */
    private int afterBlankLine(String text, int from) {
        int end = blanksAfter(text, from);
        return breakAt(text, end) == 0 ? -1 : end + breakAt(text, end);
    }

    /** Where a final break and the blanks after it start, or {@code end} if the text doesn't end that way. */
    private int blankTail(CharSequence text, int end, int floor) {
        int at = blanksBefore(text, end, floor);
        if (at == floor || !isBreak(text.charAt(at - 1))) {
            return end;
        }
        return at - 2 >= floor && breakAt(text, at - 2) == 2 ? at - 2 : at - 1;
    }

    private int breakAt(CharSequence text, int at) {
        if (at >= text.length() || !isBreak(text.charAt(at))) {
            return 0;
        }
        String pair = newline.length() == 2 ? newline : "\r\n";
        return at + 1 < text.length() && text.charAt(at) == pair.charAt(0) && text.charAt(at + 1) == pair.charAt(1)
                ? 2
                : 1;
    }

    private static int blanksBefore(CharSequence text, int end, int floor) {
        int at = end;
        while (at > floor && isBlank(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static int blanksAfter(String text, int start) {
        int at = start;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
