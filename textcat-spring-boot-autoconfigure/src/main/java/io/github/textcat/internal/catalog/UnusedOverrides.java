package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.NearTranslation;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Leaves out the entries of one tenant that must not apply: those aimed at a closed catalog, and those in a stray file. */
final class UnusedOverrides {
    private static final int LISTED = 3;

    private final Snapshot shared;
    private final OpenCatalogs open;
    private final Map<String, List<CatalogFile>> filesByLabel = new HashMap<>();
    private final Findings findings = new Findings();

    UnusedOverrides(List<CatalogFile> files, Snapshot shared, OpenCatalogs open) {
        this.shared = shared;
        this.open = open;
        for (CatalogFile file : files) {
            for (Entry entry : file.entries()) {
                filesByLabel
                        .computeIfAbsent(entry.label(), label -> new ArrayList<>())
                        .add(file);
            }
        }
    }

    /** The content of one of the files, without those entries. */
    ParsedFile removeFrom(CatalogFile file) {
        Set<String> unused = new HashSet<>();
        Map<CatalogFile, List<Entry>> byWinner = new LinkedHashMap<>();
        for (Entry entry : file.entries()) {
            if (entry.isNote()) {
                continue;
            }
            Entry closed = closedOriginalOf(entry);
            CatalogFile winner = winnerOver(entry);
            if (closed != null) {
                reportClosed(entry, closed);
                unused.add(entry.label());
            } else if (winner != null) {
                byWinner.computeIfAbsent(winner, same -> new ArrayList<>()).add(entry);
                unused.add(entry.label());
            }
        }
        byWinner.forEach(this::reportStray);
        return file.parsed().without(unused);
    }

    /** Says why each entry was left out. */
    List<Finding> findings() {
        return findings.toList();
    }

    /** A closed catalog's entry with the same label, unless the override has an open one to replace. */
    private @Nullable Entry closedOriginalOf(Entry override) {
        if (open.names().isEmpty()
                || (!open.closes(override.catalog()) && defines(override.catalog(), override.label()))) {
            return null;
        }
        return shared.entriesWith(override.label()).stream()
                .filter(original -> open.closes(original.catalog()))
                .findFirst()
                .orElse(null);
    }

    /** The tenant's file that has a better claim to an entry's label, if there is one. */
    private @Nullable CatalogFile winnerOver(Entry override) {
        String label = override.label();
        for (CatalogFile rival : requireNonNull(filesByLabel.get(label))) {
            if (!rival.catalog().equals(override.catalog())
                    && claimOf(rival.catalog(), label) > claimOf(override.catalog(), label)) {
                return rival;
            }
        }
        return null;
    }

    /** A catalog that has the label in the shared files comes first, and one that isn't among them at all comes last. */
    private int claimOf(String catalog, String label) {
        if (open.closes(catalog) || !shared.catalogNames().contains(catalog)) {
            return 0;
        }
        return defines(catalog, label) ? 2 : 1;
    }

    private boolean defines(String sharedCatalog, String label) {
        return shared.entriesWith(label).stream()
                .anyMatch(original -> original.catalog().equals(sharedCatalog));
    }

    private void reportClosed(Entry override, Entry original) {
        String message = Quotes.label(override.label()) + " isn't used, because tenants can't change the catalog '"
                + original.catalog() + "'. Remove the entry. The catalogs in textcat.tenant-catalogs are "
                + new TreeSet<>(open.names()) + ".";
        findings.add(FindingKind.CLOSED_CATALOG, override.owner(), new Problem(override.origin(), message));
    }

    private void reportStray(CatalogFile winner, List<Entry> losers) {
        Entry first = losers.get(0);
        String fix = NearTranslation.readings(first.catalog()).stream()
                .filter(reading -> reading.known() && reading.base().equals(winner.catalog()))
                .map(reading -> "Remove this file if it is a copy. "
                        + reading.advice(first.origin().source()))
                .findFirst()
                .orElse("Remove this file if it is a copy, and otherwise remove those entries.");
        String message = "This file's " + Quotes.some(losers, entry -> Quotes.label(entry.label()), LISTED)
                + (losers.size() == 1 ? " isn't" : " aren't") + " used, because " + winner.source() + " wins. " + fix;
        findings.add(FindingKind.MISNAMED, first.owner(), new Problem(first.origin(), message));
    }
}
