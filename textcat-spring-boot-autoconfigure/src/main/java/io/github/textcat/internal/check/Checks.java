package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Owner;
import io.github.textcat.internal.wording.Strictness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs all checks of the files: those of each catalog, and those between catalogs. */
public final class Checks {

    private final boolean messageFormat;
    private final List<String> messageCatalogs;
    private final Strictness strictness;
    private final Map<String, CatalogCheck> byCatalog = new HashMap<>();

    /** Checks files that have no application's settings. */
    public Checks(Strictness strictness) {
        this(false, List.of(), strictness);
    }

    /**
     * Takes the application's settings.
     *
     * @param messageFormat whether messages are in MessageFormat's syntax
     * @param messageCatalogs the catalogs that serve messages, or none for all
     */
    public Checks(boolean messageFormat, List<String> messageCatalogs, Strictness strictness) {
        this.messageFormat = messageFormat;
        this.messageCatalogs = messageCatalogs;
        this.strictness = strictness;
    }

    public synchronized List<Finding> run(Snapshot snapshot) {
        if (snapshot.files().isEmpty() && snapshot.unread().isEmpty()) {
            return List.of();
        }
        byCatalog.keySet().retainAll(snapshot.catalogNames());
        Findings findings = new Findings();
        for (String name : snapshot.catalogNames()) {
            byCatalog.putIfAbsent(name, new CatalogCheck(name, usesMessageFormat(name), strictness.allowExtra()));
            findings.addAll(byCatalog.get(name).run(snapshot));
        }
        if (snapshot.catalogNames().size() > 1) {
            new DuplicateLabelCheck(snapshot, findings).checkBetweenCatalogs();
        }
        for (Problem hint : snapshot.unread()) {
            findings.add(FindingKind.UNREAD, Owner.NONE, hint);
        }
        return findings.report(strictness);
    }

    public Strictness strictness() {
        return strictness;
    }

    boolean usesMessageFormat(String catalog) {
        return messageFormat && (messageCatalogs.isEmpty() || messageCatalogs.contains(catalog));
    }

    /** Without the notes. */
    static Stream<Entry> entriesOf(List<CatalogFile> files) {
        return files.stream().flatMap(file -> file.entries().stream()).filter(entry -> !entry.isNote());
    }
}
