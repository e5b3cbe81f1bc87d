package io.github.textcat.internal.template;

import io.github.textcat.internal.value.TextBuffer;

/**
 * The text of one call, as it is filled.
 *
 * <p>A line that disappears may leave a blank line beside another, or at the start or end of the text. So if the line
 * above it is blank, there is a "gap" until something more is printed, and a blank line that comes first is left out.
 * Only the entry's own text is ever removed, and never a part of a value.
 */
final class RenderedText extends TextBuffer {
    private static final int LONGEST_SPARE = 16_384;
    private static final char[] NONE = {};

    // Clearing a new buffer is a large part of a short call. It is held in an array, since a class of textcat's
    // would keep the class loader alive for as long as the thread.
    private static final ThreadLocal<char[][]> SPARE = ThreadLocal.withInitial(() -> new char[][] {NONE});

    private final char[][] spare;
    private int partStart;
    private int valueEnd;
    private boolean gap;

    private RenderedText(char[] characters, char[][] spare) {
        super(characters);
        this.spare = spare;
    }

    /** Takes the thread's spare buffer, if no other call is using it. */
    static RenderedText start(int expectedLength) {
        char[][] spare = SPARE.get();
        char[] characters = spare[0];
        spare[0] = NONE;
        return new RenderedText(characters.length < expectedLength ? new char[expectedLength] : characters, spare);
    }

    /** Returns the text, and leaves the buffer for the thread's next call. */
    String finish() {
        if (characters().length <= LONGEST_SPARE) {
            spare[0] = characters();
        }
        return toString();
    }

    void appendText(String literal) {
        append(literal);
        endText(literal);
    }

    /** Says that what was just appended is the entry's own text. */
    void endText(String literal) {
        if (gap) {
            gap = literal.isBlank();
        }
    }

    void appendValue(String value) {
        int start = length();
        append(value);
        endValue(start);
    }

    /** Says that what was appended from an offset on is a value. */
    void endValue(int start) {
        if (length() > start) {
            valueEnd = length();
        }
        gap = false;
    }

    /** Removes the end of the text, and returns it. */
    String cut(int start) {
        String end = subSequence(start, length());
        truncate(start);
        valueEnd = Math.min(valueEnd, start);
        return end;
    }

    /** Removes the current line, which has only spaces, back to where the line break before it starts. */
    void removeLine(int from) {
        int above = blanksBefore(breakBefore(blanksBefore(length())));
        gap = above == partStart || LineBreaks.isBreak(charAt(above - 1));
        truncate(from);
    }

    /** Ends the gap, and returns whether there was one. */
    boolean closeGap() {
        boolean open = gap;
        gap = false;
        return open;
    }

    /** Starts a part that has a start and an end of its own, as an entry has. Returns what {@link #endPart} needs. */
    int startPart() {
        int outer = partStart;
        partStart = length();
        gap = false;
        return outer;
    }

    /** Removes a blank line that a gap leaves at the end. What remains counts as a value. */
    void endPart(int outerStart) {
        if (closeGap()) {
            int end = breakBefore(blanksBefore(length()));
            if (end >= valueEnd) {
                truncate(end);
            }
        }
        endValue(partStart);
        partStart = outerStart;
    }

    private int blanksBefore(int end) {
        return LineBreaks.blanksBefore(this, end, partStart);
    }

    /** Where the line break that ends at an offset starts. Without one, the same offset. */
    private int breakBefore(int end) {
        return LineBreaks.breakBefore(this, end, partStart);
    }
}
