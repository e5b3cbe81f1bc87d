package io.github.textcat.check;

import io.github.textcat.catalog.Entry;
import io.github.textcat.check.Finding.Kind;
import io.github.textcat.format.Quotes;
import io.github.textcat.format.Spelling;
import io.github.textcat.naming.NearTranslation;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds catalogs that share labels with another because they were meant to be its translations. */
final class MisnamedFiles {

    private final Map<String, List<NearTranslation>> readings = new HashMap<>();
    private final Set<String> reported = new HashSet<>();

    /** Those of some entries for one label, each from another catalog, that look like translations of the rest. */
    Map<Entry, NearTranslation> among(Collection<Entry> rivals) {
        Set<String> catalogs = rivals.stream()
                .map(entry -> entry.placement().catalog())
                .collect(Collectors.toCollection(TreeSet::new));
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
            for (NearTranslation reading : readingsOf(entry.placement().catalog())) {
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

    /** The base that a name misspells or leaves out, or that several languages lack. */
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

    /** Reports each once. A name that only may be a language, as in emails_dev, is left alone unless it is tied. */
    Set<String> report(Collection<Entry> rivals, Set<String> tied, Findings findings) {
        among(rivals).forEach((entry, reading) -> {
            String catalog = entry.placement().catalog();
            if ((reading.known() || tied.contains(catalog)) && reported.add(catalog)) {
                findings.add(
                        Kind.MISNAMED,
                        entry.origin(),
                        () -> "This file is a catalog of its own, so its " + Quotes.label(entry.label())
                                + " competes with another's in every language. "
                                + reading.mend(entry.origin().source()) + " If not, take that part out of its name.");
            }
        });
        return Collections.unmodifiableSet(reported);
    }
}
