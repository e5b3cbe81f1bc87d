package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a catalog's includes in every locale. A bad one is only a hint, since the entry may never be filled. */
final class IncludeCheck {

    private IncludeCheck() {}

    static void run(Collection<Entries> locales, List<Entry> including, Findings findings) {
        Set<Entry> own = new HashSet<>(including);
        Set<Object> checked = new HashSet<>();
        for (Entries entries : locales) {
            Expansion expansion = new Expansion(() -> entries, Expansion.Reading.FULL);
            including.stream()
                    .filter(entry -> entry.equals(entries.findUnlessTied(entry.label())))
                    .forEach(expansion::add);
            // Another catalog's includes are checked with that catalog.
            for (Expansion.BadInclude bad : expansion.badIncludes()) {
                if (own.contains(bad.place().entry()) && checked.add(bad.identity())) {
                    Problem problem = bad.asProblem();
                    findings.add(
                            Kind.BAD_INCLUDE, problem.origin(), bad.identity().toString(), problem.message());
                }
            }
            expansion.includes().forEach((include, included) -> {
                if (own.contains(include.entry())
                        && !checked.contains(included)
                        && new TrailingSpaceCheck(included, findings).run(include)) {
                    checked.add(included);
                }
            });
        }
    }
}
