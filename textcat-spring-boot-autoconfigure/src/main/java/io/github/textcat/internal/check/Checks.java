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
import java.util.stream.Stream;

/** Runs all checks of the files: those of each catalog, and those between catalogs. */
public final class Checks {

    private final boolean messageFormat;
    private final List<String> messageCatalogs;
    private final boolean allowMissing;
    private final Map<String, CatalogCheck> byCatalog = new HashMap<>();

    /** Checks files that have no application's settings. */
    public Checks(boolean allowMissing) {
        this(false, List.of(), allowMissing);
    }

    /**
     * Takes the application's settings.
     *
     * @param messageFormat whether messages are in MessageFormat's syntax
     * @param messageCatalogs the catalogs that serve messages, or none for all
     * @param allowMissing whether a label that a translation lacks is only a hint
     */
    public Checks(boolean messageFormat, List<String> messageCatalogs, boolean allowMissing) {
        this.messageFormat = messageFormat;
        this.messageCatalogs = messageCatalogs;
        this.allowMissing = allowMissing;
    }

    synchronized List<Finding> run(Snapshot snapshot) {
        if (snapshot.files().isEmpty() && snapshot.unread().isEmpty()) {
            return List.of();
        }
        byCatalog.keySet().retainAll(snapshot.catalogNames());
        IntendedNotes notes = new IntendedNotes(snapshot.files());
        List<Finding> all = new ArrayList<>();
        for (String name : snapshot.catalogNames()) {
            byCatalog.putIfAbsent(name, new CatalogCheck(name, usesMessageFormat(name)));
            all.addAll(byCatalog.get(name).run(snapshot, notes));
        }

        Findings between = new Findings();
        if (snapshot.catalogNames().size() > 1) {
            new SharedLabelCheck(snapshot, between).checkBetweenCatalogs();
        }
        for (Problem hint : snapshot.unread()) {
            between.add(Finding.Kind.UNREAD, hint);
        }
        all.addAll(between.toList());
        return all.isEmpty()
                ? all
                : Finding.sorted(all.stream().map(notes::withAdvice).map(this::asHintIfAllowed));
    }

    boolean usesMessageFormat(String catalog) {
        return messageFormat && (messageCatalogs.isEmpty() || messageCatalogs.contains(catalog));
    }

    private Finding asHintIfAllowed(Finding found) {
        return allowMissing && found.kind() == Finding.Kind.MISSING_LABEL
                ? new Finding(found.kind(), true, found.problem(), found.subject(), found.count())
                : found;
    }

    /** Without the notes. */
    static Stream<Entry> entriesOf(List<CatalogFile> files) {
        return files.stream().flatMap(file -> file.entries().stream()).filter(entry -> !entry.isNote());
    }
}
