package io.github.textcat.check;

import io.github.textcat.catalog.CatalogFile;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.format.ParsedFile;
import java.util.List;

/** Runs every family of checks. */
public final class Checks {

    private Checks() {}

    public static List<Finding> run(Snapshot snapshot) {
        List<CatalogFile> files = snapshot.catalogNames().stream()
                .flatMap(name -> snapshot.files(name).stream())
                .toList();
        Findings findings = new Findings(files);
        for (CatalogFile file : files) {
            ParsedFile parsed = file.parsed();
            LabelHabit habit = new LabelHabit(parsed);
            parsed.problems().forEach(findings::addLostText);
            new CutTexts(parsed, habit, findings).run();
            new LeakedLabels(parsed, habit, findings).run();
            new LeakedComments(parsed, findings).run();
            file.entries().forEach(entry -> PlaceholderChecks.run(entry, findings));
        }
        for (String name : snapshot.catalogNames()) {
            if (snapshot.files(name).size() > 1) {
                new TranslationChecks(snapshot.files(name), snapshot.defaultLocale(), findings).run();
                Ties.withinCatalog(snapshot, name, findings);
            }
        }
        Ties.betweenCatalogs(snapshot, findings);
        snapshot.unread().forEach(hint -> findings.add(Finding.Kind.UNREAD, hint.origin(), hint::message));
        return findings.toList();
    }
}
