package io.github.textcat.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The rule for which file wins a label, used by look-ups and by the checks. The closer locale wins, then the catalog
 * that was named later, then the later location, then the earlier classpath root.
 *
 * @param chain the locales that answer, closest first
 * @param catalogs the catalogs that were named, if any
 */
public record Precedence(List<Locale> chain, List<String> catalogs) {

    /** The rule between the files of one locale. */
    public static Precedence within(Locale locale) {
        return new Precedence(List.of(locale), List.of());
    }

    /** Leaves out the files or entries whose locale doesn't answer, and sorts the rest with the winner last. */
    public <T> List<T> rank(List<T> candidates, Function<T, Placement> placement) {
        List<T> ranked = new ArrayList<>(candidates);
        ranked.removeIf(candidate -> !chain.contains(placement.apply(candidate).locale()));
        ranked.sort((one, other) -> compare(placement.apply(one), placement.apply(other)));
        return ranked;
    }

    /** Positive if the first wins. Both locales must answer. */
    int compare(Placement one, Placement other) {
        return Arrays.compare(rankOf(one), rankOf(other));
    }

    private int[] rankOf(Placement place) {
        return new int[] {
            -chain.indexOf(place.locale()), catalogs.lastIndexOf(place.catalog()), place.location(), -place.root()
        };
    }

    /** Takes one label's entries, and returns those that tie for first place. Empty if there is a single winner. */
    public List<Entry> tied(List<Entry> rivals) {
        List<Entry> ranked = rank(rivals, Entry::placement);
        List<Entry> tied = ranked.stream()
                .filter(entry ->
                        ties(entry.placement(), ranked.get(ranked.size() - 1).placement()))
                .toList();
        return tied.size() > 1 ? tied : List.of();
    }

    /** Two catalogs in one location tie whatever their locales. Otherwise day_de.txt would win over night.txt in German. */
    private boolean ties(Placement other, Placement winner) {
        return other.location() == winner.location()
                && (other.catalog().equals(winner.catalog())
                        ? other.root() == winner.root() && other.locale().equals(winner.locale())
                        : catalogs.isEmpty());
    }
}
