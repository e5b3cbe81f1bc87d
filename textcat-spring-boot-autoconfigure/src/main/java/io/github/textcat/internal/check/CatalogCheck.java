package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CatalogSelection;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.List;

/** Runs the checks of one catalog, for one snapshot after another. Each run repeats only what an edit can affect. */
final class CatalogCheck {

    private final String name;
    private final boolean usesMessageFormat;
    private final boolean allowExtra;
    private final CheckMemory memory = new CheckMemory();
    private List<CatalogFile> files = List.of();
    private List<Entry> including = List.of();
    private List<Finding> found = List.of();

    CatalogCheck(String name, boolean usesMessageFormat, boolean allowExtra) {
        this.allowExtra = allowExtra;
        this.name = name;
        this.usesMessageFormat = usesMessageFormat;
    }

    List<Finding> run(Snapshot snapshot) {
        // Only an include can lead to another catalog's files.
        if (!files.equals(snapshot.files(name)) || !including.isEmpty()) {
            including = Checks.entriesOf(snapshot.files(name))
                    .filter(Entry::mayInclude)
                    .toList();
            found = check(snapshot);
            files = snapshot.files(name);
            memory.endRun();
        }
        return found;
    }

    private List<Finding> check(Snapshot snapshot) {
        Findings findings = new Findings();
        CatalogSelection catalog = snapshot.select(List.of(name));
        for (CatalogFile file : catalog.files()) {
            memory.run(file, findings, own -> new FileChecks(file, own).run(usesMessageFormat));
        }
        if (!including.isEmpty()) {
            IncludeCheck includes = new IncludeCheck(including, memory);
            snapshot.locales().forEach(locale -> includes.run(locale, catalog.entries(locale)));
            includes.addTo(findings);
        }
        if (catalog.files().size() > 1) {
            new TranslationCheck(snapshot, name, allowExtra, memory, findings).run();
            new DuplicateLabelCheck(snapshot, findings).checkWithin(name);
        }
        return findings.toList();
    }
}
