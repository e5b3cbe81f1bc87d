package io.github.textcat.internal.template;

import java.util.Arrays;

/** A growing text. For the short pieces of a loop it is faster than a StringBuilder, which checks its encoding at each append. */
final class CharacterBuffer implements CharSequence {

    private char[] characters;
    private int length;

    CharacterBuffer(int capacity) {
        this.characters = new char[capacity];
    }

    void append(String text) {
        int count = text.length();
        makeRoom(count);
        // Copying in bulk takes longer to start than a few characters take to copy.
        if (count > 3) {
            text.getChars(0, count, characters, length);
        } else if (count > 0) {
            characters[length] = text.charAt(0);
            characters[length + count / 2] = text.charAt(count / 2);
            characters[length + count - 1] = text.charAt(count - 1);
        }
        length += count;
    }

    void append(char[] text) {
        int count = text.length;
        makeRoom(count);
        if (count > 3) {
            System.arraycopy(text, 0, characters, length, count);
        } else if (count > 0) {
            characters[length] = text[0];
            characters[length + count / 2] = text[count / 2];
            characters[length + count - 1] = text[count - 1];
        }
        length += count;
    }

    /** Appends a number from 0 to 99. */
    void appendSmall(int number) {
        makeRoom(2);
        if (number > 9) {
            characters[length++] = (char) ('0' + number / 10);
        }
        characters[length++] = (char) ('0' + number % 10);
    }

    private void makeRoom(int count) {
        if (count > characters.length - length) {
            characters = Arrays.copyOf(characters, Math.max(length + count, length + length / 2));
        }
    }

    void setLength(int shorter) {
        length = shorter;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return characters[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(characters, start, end - start);
    }

    @Override
    public String toString() {
        return subSequence(0, length);
    }
}
