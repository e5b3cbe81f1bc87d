package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs every family of checks. It remembers each catalog's own findings for as long as its files are the same. */
public final class Checks {

    private Map<List<CatalogFile>, List<Finding>> known = Map.of();

    synchronized List<Finding> run(Snapshot snapshot) {
        Map<List<CatalogFile>, List<Finding>> now = new HashMap<>();
        Map<String, List<Finding>> bySource = new LinkedHashMap<>();
        List<Finding> all = new ArrayList<>();
        for (String name : snapshot.catalogNames()) {
            List<CatalogFile> files = List.copyOf(snapshot.files(name));
            List<Finding> own = known.containsKey(files) ? known.get(files) : ofCatalog(snapshot, name);
            now.put(files, own);
            all.addAll(own);
            for (CatalogFile file : files) {
                bySource.put(file.source(), new ArrayList<>());
            }
        }
        known = now;
        Findings between = new Findings();
        new SharedLabelCheck(snapshot, between).checkBetweenCatalogs();
        for (Problem hint : snapshot.unread()) {
            between.add(Finding.Kind.UNREAD, hint.origin(), hint::message);
        }
        all.addAll(between.toList());
        for (Finding finding : all) {
            bySource.computeIfAbsent(finding.problem().origin().source(), source -> new ArrayList<>())
                    .add(finding);
        }
        return all.isEmpty()
                ? List.of()
                : bySource.values().stream()
                        .flatMap(findings -> findings.stream()
                                .sorted(Comparator.comparingInt(
                                        finding -> finding.problem().origin().line())))
                        .toList();
    }

    private static List<Finding> ofCatalog(Snapshot snapshot, String name) {
        List<CatalogFile> files = snapshot.files(name);
        Findings findings = new Findings(files.stream()
                .filter(file -> file.placement().loose())
                .map(CatalogFile::source)
                .collect(Collectors.toSet()));
        for (CatalogFile file : files) {
            ParsedFile parsed = file.parsed();
            LabelStyle style = new LabelStyle(parsed);
            findings.addAll(parsed.problems());
            new AccidentalLabelCheck(parsed, style, findings).run();
            new MistypedLabelCheck(parsed, style, findings).run();
            new StrayCommentCheck(parsed, findings).run();
            for (Entry entry : file.entries()) {
                PlaceholderCheck.run(entry, findings);
            }
        }
        if (files.size() > 1) {
            new TranslationCheck(files, snapshot.defaultLocale(), findings).run();
            new SharedLabelCheck(snapshot, findings).checkWithin(name);
        }
        return findings.toList();
    }
}
