package io.github.textcat.internal.catalog;

import io.github.textcat.internal.naming.NearTranslation;
import io.github.textcat.internal.wording.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds catalogs that share labels with another because they were meant to be its translations. */
public final class MisnamedFiles {

    private final Map<String, List<NearTranslation>> readings = new HashMap<>();

    /** Of one label's entries from different catalogs, those whose file looks like a translation of another's. */
    public Map<Entry, NearTranslation> among(Collection<Entry> rivals) {
        Set<String> catalogs = rivals.stream().map(Entry::catalog).collect(Collectors.toCollection(TreeSet::new));
        Map<String, Integer> siblings = new HashMap<>();
        catalogs.stream()
                .flatMap(name -> readingsOf(name).stream())
                .filter(NearTranslation::known)
                .forEach(reading -> siblings.merge(reading.base(), 1, Integer::sum));
        List<String> plain = catalogs.stream()
                .filter(name -> readingsOf(name).stream().noneMatch(NearTranslation::known))
                .toList();
        Map<Entry, NearTranslation> misnamed = new LinkedHashMap<>();
        for (Entry entry : rivals) {
            for (NearTranslation reading : readingsOf(entry.catalog())) {
                String base = catalogs.contains(reading.base())
                        ? reading.base()
                        : reading.known() ? guessBase(reading.base(), plain, siblings) : null;
                if (base != null) {
                    misnamed.putIfAbsent(entry, reading.of(base));
                }
            }
        }
        return misnamed;
    }

    /** Guesses the base name where a file misspells or omits it, or where several translations have no base file. */
    private static @Nullable String guessBase(String written, List<String> plain, Map<String, Integer> siblings) {
        List<String> near = written.isEmpty() ? plain : Spelling.nearest(written, plain, 1);
        if (!near.isEmpty()) {
            return near.get(0);
        }
        return siblings.getOrDefault(written, 0) < 2 ? null : written.isEmpty() ? "messages" : written;
    }

    private List<NearTranslation> readingsOf(String catalog) {
        return readings.computeIfAbsent(catalog, NearTranslation::readings);
    }
}
