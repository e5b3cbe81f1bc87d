package io.github.textcat.internal.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a misspelled label from a new one, among thousands. It allows less than {@link Spelling} does, because most unknown
 * labels of an override are no mistake: only case, separators and one typo, and never a number.
 */
public final class Misspellings {
    private static final int SHORTEST_WITH_A_TYPO = 3;
    private static final Pattern SEPARATORS = Pattern.compile("[._-]");
    private static final Pattern DIGITS = Pattern.compile("\\d");

    private final Map<Integer, List<Known>> byLength = new HashMap<>();

    public Misspellings(Collection<String> labels) {
        for (String label : labels) {
            Known known = new Known(label, fold(label));
            byLength.computeIfAbsent(known.folded().length(), length -> new ArrayList<>())
                    .add(known);
        }
    }

    /** The label that was probably meant, among those that pass the test. */
    public Optional<String> meantBy(String unknown, Predicate<String> isPossible) {
        String folded = fold(unknown);
        int typos = folded.length() < SHORTEST_WITH_A_TYPO ? 0 : 1;
        return IntStream.rangeClosed(folded.length() - typos, folded.length() + typos)
                .mapToObj(length -> byLength.getOrDefault(length, List.of()))
                .flatMap(List::stream)
                .filter(known -> Spelling.within(folded, 0, known.folded(), 0, typos))
                .filter(known -> isPossible.test(known.label()) && !differOnlyInANumber(folded, known.folded()))
                .min(Comparator.comparing((Known known) -> !known.folded().equals(folded))
                        .thenComparing(Known::label))
                .map(Known::label);
    }

    private static boolean differOnlyInANumber(String one, String other) {
        return !one.equals(other)
                && DIGITS.matcher(one)
                        .replaceAll("")
                        .equals(DIGITS.matcher(other).replaceAll(""));
    }

    private static String fold(String label) {
        return SEPARATORS.matcher(Spelling.fold(label)).replaceAll("");
    }

    private record Known(String label, String folded) {}
}
