package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs all checks, and caches each catalog's findings until its files change. Those of a catalog with includes aren't cached. */
public final class Checks {

    private final Predicate<String> usesMessageFormat;
    private Map<List<CatalogFile>, List<Finding>> cache = Map.of();

    /** Takes a test for whether a catalog's messages are in MessageFormat's syntax. */
    public Checks(Predicate<String> usesMessageFormat) {
        this.usesMessageFormat = usesMessageFormat;
    }

    synchronized List<Finding> run(Snapshot snapshot) {
        if (snapshot.files().isEmpty() && snapshot.unread().isEmpty()) {
            return List.of();
        }
        Map<List<CatalogFile>, List<Finding>> nextCache = new HashMap<>();
        List<Finding> all = new ArrayList<>();
        for (String name : snapshot.catalogNames()) {
            List<CatalogFile> files = List.copyOf(snapshot.files(name));
            List<Finding> own = cache.containsKey(files) ? cache.get(files) : ofCatalog(snapshot, name);
            if (including(files).isEmpty()) {
                nextCache.put(files, own);
            }
            all.addAll(own);
        }
        cache = nextCache;
        Findings between = new Findings();
        if (snapshot.catalogNames().size() > 1) {
            new SharedLabelCheck(snapshot, between).checkBetweenCatalogs();
        }
        for (Problem hint : snapshot.unread()) {
            between.add(Finding.Kind.UNREAD, hint);
        }
        all.addAll(between.toList());
        return all.isEmpty() ? all : Finding.sorted(all.stream());
    }

    private List<Finding> ofCatalog(Snapshot snapshot, String name) {
        List<CatalogFile> files = snapshot.files(name);
        Findings findings = new Findings();
        for (CatalogFile file : files) {
            if (file.placement().loose()) {
                findings.looselyNamed.add(file.source());
            }
            new FileChecks(file, findings).run(usesMessageFormat.test(name));
        }
        if (!including(files).isEmpty()) {
            IncludeCheck.run(snapshot.inEveryLocale(name), including(files), findings);
        }
        if (files.size() > 1) {
            new TranslationCheck(snapshot, name, findings).run();
            new SharedLabelCheck(snapshot, findings).checkWithin(name);
        }
        return findings.toList();
    }

    private static List<Entry> including(List<CatalogFile> files) {
        return entriesOf(files).filter(Entry::mayInclude).toList();
    }

    /** Without the notes. */
    static Stream<Entry> entriesOf(List<CatalogFile> files) {
        return files.stream().flatMap(file -> file.entries().stream()).filter(entry -> !entry.isNote());
    }
}
