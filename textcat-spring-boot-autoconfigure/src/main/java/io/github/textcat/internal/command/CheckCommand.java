package io.github.textcat.internal.command;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.UnreadableFileException;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.internal.wording.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the starter's checks on folders, and prints the findings in compiler format. */
record CheckCommand(Strictness strictness, LocaleTags tags, Locale defaultLocale) {

    /** Returns whether the files pass. Each path is like one item of {@code textcat.locations}. */
    boolean run(List<Path> paths, Consumer<String> out) {
        List<Map<String, ParsedFile>> folders = new ArrayList<>();
        boolean passes = true;
        for (Path path : paths) {
            Map<String, ParsedFile> files = new LinkedHashMap<>();
            for (InputFile file : InputFile.catalogsAt(path)) {
                try {
                    ParsedFile parsed = file.readCatalog();
                    // As in the starter, a file that is named again belongs to the later place.
                    folders.forEach(earlier -> earlier.remove(file.stem(), parsed));
                    files.put(file.stem(), parsed);
                } catch (UnreadableFileException e) {
                    out.accept(line(e.problem, false));
                    passes = false;
                }
            }
            folders.add(files);
        }
        if (!passes) {
            return false; // With a file missing, findings about the other files would mislead.
        }
        Snapshot snapshot = new Snapshot(CatalogFolder.place(folders, tags, defaultLocale), List.of(), defaultLocale);
        for (Finding finding : Summary.grouped(new CheckedSnapshot(snapshot, new Checks(strictness)).findings())) {
            // The command can't know whether the application has ICU4J.
            if (finding.kind() != FindingKind.NO_ICU && finding.kind() != FindingKind.MAY_NEED_ICU) {
                out.accept(line(finding.problem(), finding.hint()));
                passes &= !strictness.refuses(finding);
            }
        }
        return passes;
    }

    private static String line(Problem problem, boolean hint) {
        return problem.origin() + (hint ? ": warning: " : ": error: ") + problem.message();
    }
}
