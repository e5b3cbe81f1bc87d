package io.github.textcat.internal.check;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;

/** How a file's author writes labels, by which one that is really text stands out. */
final class LabelStyle {

    private static final int SPACE = 1;
    private static final int CAPITAL = 2;
    private static final int ALL_CAPITALS = 4;
    private static final int SYMBOL = 8;
    private static final int NOT_ASCII = 16;
    private static final int ONE_CHARACTER = 32;
    private static final int TRAITS = 6;

    private final int[] having = new int[TRAITS];
    private int labels;
    private int afterText;
    private int firstTraits;

    LabelStyle(ParsedFile file) {
        for (Section section : file.written()) {
            if (!section.isNote()) {
                int traits = traitsOf(section.label());
                firstTraits = labels++ == 0 ? traits : firstTraits;
                afterText += section.afterText() ? 1 : 0;
                for (int i = 0; i < TRAITS; i++) {
                    having[i] += (traits >> i) & 1;
                }
            }
        }
    }

    private static int traitsOf(String label) {
        char first = label.charAt(0);
        int traits = Character.isUpperCase(first) ? CAPITAL | ALL_CAPITALS : Character.isLetter(first) ? 0 : SYMBOL;
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            traits &= Character.isLowerCase(c) ? ~ALL_CAPITALS : -1;
            traits |= c == ' '
                    ? SPACE
                    : c > 127 ? NOT_ASCII : Character.isLetterOrDigit(c) || "._-/".indexOf(c) >= 0 ? 0 : SYMBOL;
        }
        return label.length() == 1 ? (traits & ~ALL_CAPITALS) | ONE_CHARACTER : traits;
    }

    /** Whether one of the file's labels has a trait that under a quarter of the others have. */
    boolean isRare(String label) {
        return hasRare(traitsOf(label) & ~ONE_CHARACTER, 1);
    }

    /** Whether it has a space, which none of many other labels has. */
    boolean isAlone(String label) {
        return label.indexOf(' ') >= 0 && having[0] == 1 && labels > 10;
    }

    /** Whether it is unlike the first label, which alone is sure to be one however many cuts follow. */
    boolean isUnlikeFirst(String label) {
        return (traitsOf(label) & ~firstTraits & ~ONE_CHARACTER) != 0;
    }

    /** Whether a name that is no label here would pass for one. */
    boolean wouldFit(String name) {
        return !hasRare(traitsOf(name), 0);
    }

    private boolean hasRare(int traits, int own) {
        for (int i = 0; i < TRAITS; i++) {
            if (((traits >> i) & 1) == 1 && (having[i] - own) * 4 < Math.max(1, labels - own)) {
                return true;
            }
        }
        return false;
    }

    boolean writesSentences() {
        return having[0] > 2 && having[0] * 2 > labels;
    }

    /** Whether most labels below the first have a blank line above. */
    boolean leavesBlankLines() {
        return afterText * 2 <= labels - 1;
    }
}
