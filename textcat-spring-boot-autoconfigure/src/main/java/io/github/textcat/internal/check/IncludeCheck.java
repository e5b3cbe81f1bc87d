package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Checks a catalog's includes in each locale. A bad one is only a hint, since the entry may never be filled. */
final class IncludeCheck {

    private final List<Entry> including;
    private final CheckMemory memory;
    private final Suggestions suggestions = new Suggestions();
    // Several locales may reach the same mistake.
    private final Map<List<Object>, Finding> found = new LinkedHashMap<>();

    IncludeCheck(List<Entry> including, CheckMemory memory) {
        this.including = including;
        this.memory = memory;
    }

    void run(Locale locale, Entries entries) {
        List<Entry> roots = including.stream()
                .filter(entry -> entry.equals(entries.findUnlessTied(entry.label())))
                .toList();
        for (Finding finding :
                memory.run(new Inputs(locale, roots), () -> entries, findings -> check(roots, entries, findings))) {
            found.putIfAbsent(finding.identity(), finding);
        }
    }

    void addTo(Findings findings) {
        findings.addAll(List.copyOf(found.values()));
    }

    private List<Expansion> check(List<Entry> roots, Entries entries, Findings findings) {
        Expansion expansion = Expansion.of(roots, () -> entries, Expansion.Reading.FULL, suggestions);
        // Another catalog's includes are checked with that catalog.
        Set<Entry> own = new HashSet<>(roots);
        Set<Object> reported = new HashSet<>();
        for (Expansion.BadInclude bad : expansion.badIncludes()) {
            if (isCausedBy(own, bad) && reported.add(bad.identity())) {
                findings.add(
                        FindingKind.BAD_INCLUDE,
                        bad.place().entry().owner(),
                        bad.asProblem(),
                        bad.identity().toString());
            }
        }
        expansion.includes().forEach((include, included) -> {
            if (own.contains(include.entry())
                    && !reported.contains(included)
                    && new TrailingSpaceCheck(included, findings).run(include)) {
                reported.add(included);
            }
        });
        return List.of(expansion);
    }

    /** A cycle is found where it closes, which may be in another catalog or in the files below a tenant's. */
    private static boolean isCausedBy(Set<Entry> own, Expansion.BadInclude bad) {
        Entry start = bad.place().entryWith(bad.error().key().includedLabel());
        return own.contains(bad.place().entry()) || (start != null && own.contains(start));
    }

    private record Inputs(Locale locale, List<Entry> roots) {}
}
