package io.github.textcat.internal.wording;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Finds the names that differ from a given one only in case, spacing or a typo or two. */
public final class Spelling {

    // Normalizing is quadratic in a run of combining marks.
    private static final int LONGEST_NORMALIZED = 200;

    private Spelling() {}

    public static List<String> nearest(String label, Collection<String> labels, int limit) {
        String wanted = fold(label);
        int allowed = wanted.length() < 3 ? 0 : wanted.length() < 6 ? 1 : 2;
        List<String> folded = labels.stream().map(Spelling::fold).toList();
        for (int edits = 0; edits <= allowed; edits++) {
            List<String> found = new ArrayList<>();
            Iterator<String> candidates = folded.iterator();
            for (String candidate : labels) {
                if (within(wanted, 0, candidates.next(), 0, edits) && found.size() < limit) {
                    found.add(candidate);
                }
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    public static Optional<String> nearest(String name, Collection<String> names) {
        return nearest(name, names, 1).stream().findFirst();
    }

    /** Ends a sentence about a wrong name: with the nearest right one, or else with a full stop. */
    public static String didYouMean(String name, Collection<String> names) {
        return didYouMean(nearest(name, names));
    }

    public static String didYouMean(Optional<String> meant) {
        return meant.map(name -> "; did you mean " + name + "?").orElse(".");
    }

    static String fold(String label) {
        StringBuilder folded = new StringBuilder();
        (label.length() > LONGEST_NORMALIZED ? label : Normalizer.normalize(label, Normalizer.Form.NFKC))
                .codePoints()
                .filter(c -> !Character.isSpaceChar(c)
                        && !Character.isWhitespace(c)
                        && Character.getType(c) != Character.FORMAT)
                .forEach(c -> folded.appendCodePoint(Character.toLowerCase(c)));
        return folded.toString();
    }

    /** Tries each edit at the first difference. With at most two edits that is linear, unlike the usual table. */
    static boolean within(String a, int fromA, String b, int fromB, int edits) {
        int i = fromA;
        int j = fromB;
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        if (i == a.length() || j == b.length()) {
            return a.length() - i + b.length() - j <= edits;
        }
        if (edits == 0) {
            return false;
        }
        boolean swapped = i + 1 < a.length()
                && j + 1 < b.length()
                && a.charAt(i) == b.charAt(j + 1)
                && a.charAt(i + 1) == b.charAt(j);
        return within(a, i + 1, b, j + 1, edits - 1)
                || within(a, i + 1, b, j, edits - 1)
                || within(a, i, b, j + 1, edits - 1)
                || (swapped && within(a, i + 2, b, j + 2, edits - 1));
    }
}
