package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds includes that are unknown or form a cycle in any locale. They are hints, since the entry may never be filled. */
final class IncludeCheck {

    private IncludeCheck() {}

    static void run(Snapshot snapshot, String catalog, List<Entry> including, Findings findings) {
        Set<List<String>> reported = new HashSet<>();
        for (Entries entries : snapshot.inEveryLocale(catalog)) {
            Expansion expansion = new Expansion(() -> entries, Expansion.Reading.FULL);
            including.stream()
                    .filter(entry -> entry.equals(entries.findUnlessTied(entry.label())))
                    .forEach(expansion::add);
            for (Expansion.BadInclude bad : expansion.badIncludes()) {
                Entry entry = bad.place().entry();
                // Another catalog's entries are reported with that catalog.
                if (entry.placement().catalog().equals(catalog) && reported.add(bad.identity())) {
                    findings.add(
                            Finding.Kind.BAD_INCLUDE,
                            entry.originAt(bad.error().offset()),
                            bad.identity().toString(),
                            true,
                            () -> bad.place().introduction() + bad.error().getMessage() + " "
                                    + bad.error().action());
                }
            }
        }
    }
}
