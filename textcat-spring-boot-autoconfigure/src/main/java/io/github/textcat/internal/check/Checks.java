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

/** Runs all checks of the files: those of each catalog, and those between catalogs. */
public final class Checks {

    private final Predicate<String> usesMessageFormat;
    private final Map<String, CatalogCheck> byCatalog = new HashMap<>();

    /** Takes a test for whether a catalog's messages are in MessageFormat's syntax. */
    public Checks(Predicate<String> usesMessageFormat) {
        this.usesMessageFormat = usesMessageFormat;
    }

    synchronized List<Finding> run(Snapshot snapshot) {
        if (snapshot.files().isEmpty() && snapshot.unread().isEmpty()) {
            return List.of();
        }
        byCatalog.keySet().retainAll(snapshot.catalogNames());
        List<Finding> all = new ArrayList<>();
        for (String name : snapshot.catalogNames()) {
            byCatalog.putIfAbsent(name, new CatalogCheck(name, usesMessageFormat.test(name)));
            all.addAll(byCatalog.get(name).run(snapshot));
        }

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

    /** Without the notes. */
    static Stream<Entry> entriesOf(List<CatalogFile> files) {
        return files.stream().flatMap(file -> file.entries().stream()).filter(entry -> !entry.isNote());
    }
}
