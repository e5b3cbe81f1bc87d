package io.github.textcat.internal.check.line;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import java.util.regex.Pattern;

/** The usual form of a file's labels. A label in another form may really be text. */
final class LabelStyle {

    private static final int SPACE = 1;
    private static final int CAPITAL = 2;
    private static final int ALL_CAPITALS = 4;
    private static final int SYMBOL = 8;
    private static final int NOT_ASCII = 16;
    private static final int ONE_CHARACTER = 32;
    private static final int TRAITS = 6;
    private static final Pattern TIME_OR_RANGE = Pattern.compile("\\d:\\d\\d|^\\d\\S*+ ");

    private final int[] labelsWithTrait = new int[TRAITS];
    private int labels;
    private int afterText;
    private int phrases;
    private int firstTraits;
    private boolean uniform = true;

    LabelStyle(ParsedFile file) {
        for (Section section : file.written()) {
            if (!section.isNote()) {
                int traits = traitsOf(section.label());
                firstTraits = labels++ == 0 ? traits : firstTraits;
                uniform &= traits == firstTraits;
                afterText += section.afterText() ? 1 : 0;
                boolean isPhrase = (traits & SPACE) != 0
                        && !TIME_OR_RANGE.matcher(section.label()).find();
                phrases += isPhrase ? 1 : 0;
                for (int i = 0; i < TRAITS; i++) {
                    labelsWithTrait[i] += (traits >> i) & 1;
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

    /** Whether this label of the file has a trait that less than a quarter of the other labels have. */
    boolean isRare(String label) {
        return hasRare(traitsOf(label) & ~ONE_CHARACTER, 1);
    }

    /** Whether all labels have the same traits, as in most files. */
    boolean isUniform() {
        return uniform;
    }

    /** Whether this is the only label with a space, in a file with many labels. */
    boolean isOnlyLabelWithSpace(String label) {
        return label.indexOf(' ') >= 0 && labelsWithTrait[0] == 1 && labels > 10;
    }

    /** Whether the label has a trait that the first label lacks. Only the first is certain to be a real label. */
    boolean isUnlikeFirst(String label) {
        return (traitsOf(label) & ~firstTraits & ~ONE_CHARACTER) != 0;
    }

    /** Whether the label is like {@code 00:10 - 00:20}, in a file of one-word labels. Such lines come in runs, so they aren't rare. */
    boolean isTimeAmongWords(String label) {
        return phrases * 4 < labels
                && isUnlikeFirst(label)
                && TIME_OR_RANGE.matcher(label).find();
    }

    /** Whether a name that is not a label looks like this file's labels. */
    boolean wouldFit(String name) {
        return !hasRare(traitsOf(name), 0);
    }

    private boolean hasRare(int traits, int own) {
        for (int i = 0; i < TRAITS; i++) {
            if (((traits >> i) & 1) == 1 && (labelsWithTrait[i] - own) * 4 < Math.max(1, labels - own)) {
                return true;
            }
        }
        return false;
    }

    boolean usesSpaces() {
        return labelsWithTrait[0] > 2 && labelsWithTrait[0] * 2 > labels;
    }

    /** Whether most labels below the first have a blank line above. */
    boolean leavesBlankLines() {
        return afterText * 2 <= labels - 1;
    }
}
