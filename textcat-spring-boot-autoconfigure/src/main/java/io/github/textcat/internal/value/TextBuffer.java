package io.github.textcat.internal.value;

import java.util.Arrays;

/** A growing text. It takes short pieces faster than a StringBuilder, which checks its encoding at each append. */
public class TextBuffer implements CharSequence {
    // A bulk copy takes longer to start than this many characters take to copy.
    private static final int SHORT = 3;

    private char[] characters;
    private int length;

    public TextBuffer(int capacity) {
        this(new char[capacity]);
    }

    /** Starts an empty text, which overwrites the array. */
    protected TextBuffer(char[] characters) {
        this.characters = characters;
    }

    protected final char[] characters() {
        return characters;
    }

    public final void append(String text) {
        if (text.length() == 1) {
            append(text.charAt(0));
        } else {
            append(text, text.length());
        }
    }

    /** Appends the first characters of a text. */
    public final void append(String text, int count) {
        int at = extend(count);
        text.getChars(0, count, characters, at);
    }

    public final void append(char[] text) {
        int count = text.length;
        int at = extend(count);
        if (count > SHORT) {
            System.arraycopy(text, 0, characters, at, count);
        } else if (count > 0) {
            // The first, the middle and the last, which need no loop.
            characters[at] = text[0];
            characters[at + count / 2] = text[count / 2];
            characters[at + count - 1] = text[count - 1];
        }
    }

    public final void append(char c) {
        int at = extend(1);
        characters[at] = c;
    }

    /** Appends a number that isn't negative, in the digits that start at {@code zero}, and padded with zeros to a width. */
    public final void appendDigits(long number, int width, char zero) {
        if (number < 10 && width <= 1) {
            append((char) (zero + number));
            return;
        }
        if (number < 100 && width <= 2) {
            append((char) (zero + number / 10));
            append((char) (zero + number % 10));
            return;
        }
        appendManyDigits(number, width, zero);
    }

    private void appendManyDigits(long number, int width, char zero) {
        int first = extend(Math.max(width, digitsOf(number)));
        long rest = number;
        for (int at = length - 1; at >= first; at--) {
            characters[at] = (char) (zero + rest % 10);
            rest /= 10;
        }
    }

    /** The number must be below 10^18. */
    static int digitsOf(long number) {
        int digits = 1;
        for (long limit = 10; limit <= number; limit *= 10) {
            digits++;
        }
        return digits;
    }

    /** Makes the text longer, and returns where the new characters start. */
    private int extend(int count) {
        int start = length;
        if (count > characters.length - start) {
            characters = Arrays.copyOf(characters, Math.max(start + count, start + start / 2));
        }
        length = start + count;
        return start;
    }

    public final void truncate(int shorter) {
        length = shorter;
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final char charAt(int index) {
        return characters[index];
    }

    @Override
    public final String subSequence(int start, int end) {
        return new String(characters, start, end - start);
    }

    @Override
    public final String toString() {
        return subSequence(0, length);
    }
}
