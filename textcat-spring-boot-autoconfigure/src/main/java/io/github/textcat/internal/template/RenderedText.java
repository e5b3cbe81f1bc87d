package io.github.textcat.internal.template;

import io.github.textcat.internal.value.NumberStyle;
import org.jspecify.annotations.Nullable;

/**
 * The text of one entry, as a call fills it.
 *
 * <p>A line that disappears may leave a blank line beside another, or at the start or end of the text. So if the line
 * above it is blank, there is a "gap" until something more is printed, and a blank line that comes first is left out.
 * Only the entry's own text is ever removed, and never a part of a value.
 */
final class RenderedText {

    private final StringBuilder text;
    private int start;
    private int valueEnd;
    private boolean gap;

    RenderedText(int textLength) {
        // Room for the values too. Growing from the default size takes a message 50% longer.
        this.text = new StringBuilder(textLength + 64);
    }

    int length() {
        return text.length();
    }

    void appendText(String literal) {
        // Many literals are empty or a line break. Copying those in bulk takes an email 7% longer.
        if (literal.length() == 1) {
            text.append(literal.charAt(0));
        } else if (!literal.isEmpty()) {
            text.append(literal);
        }
        gap = gap && literal.isBlank();
    }

    void appendValue(String value) {
        text.append(value);
        valueEnd = value.isEmpty() ? valueEnd : text.length();
        gap = false;
    }

    /** Numbers go straight into the text. Making a String of each takes an email with amounts 20% longer. */
    void appendNumber(Number number, @Nullable NumberStyle style) {
        if (style == null) {
            text.append(number.longValue());
        } else {
            style.format(number, text);
        }
        valueEnd = text.length();
        gap = false;
    }

    /** Removes the current line, which has only spaces, back to where the line break before it starts. */
    void removeLine(int from) {
        int above = blanksBefore(breakBefore(blanksBefore(text.length())));
        gap = above == start || LineBreaks.isBreak(text.charAt(above - 1));
        text.setLength(from);
    }

    void truncate(int length) {
        text.setLength(length);
    }

    /** Ends the gap, and returns whether there was one. */
    boolean closeGap() {
        boolean open = gap;
        gap = false;
        return open;
    }

    /** Starts a part that has a start and an end of its own, and returns what {@link #endPart} needs. */
    int startPart() {
        int outer = start;
        start = text.length();
        gap = false;
        return outer;
    }

    /** Removes a blank line that a gap leaves at the end. What remains counts as a value. */
    void endPart(int outerStart) {
        int end = closeGap() ? breakBefore(blanksBefore(text.length())) : text.length();
        if (end >= valueEnd) {
            text.setLength(end);
        }
        valueEnd = text.length() > start ? text.length() : valueEnd;
        start = outerStart;
    }

    String finish() {
        endPart(0);
        return text.toString();
    }

    private int blanksBefore(int end) {
        return LineBreaks.blanksBefore(text, end, start);
    }

    /** Where the line break that ends at an offset starts. Without one, the same offset. */
    private int breakBefore(int end) {
        return LineBreaks.breakBefore(text, end, start);
    }
}
