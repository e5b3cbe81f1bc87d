package io.github.textcat.internal.command;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.FilePlacer;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.file.UnreadableFileException;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.internal.wording.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs the starter's checks on folders, and prints the findings in compiler format. */
record CheckCommand(Strictness strictness, LocaleTags tags, Locale defaultLocale) {

    /** Returns whether the files pass. Each path is like one item of {@code textcat.locations}. */
    boolean run(List<Path> paths, Consumer<String> out) {
        List<UnplacedFile> files = new ArrayList<>();
        boolean passes = true;
        for (int location = 0; location < paths.size(); location++) {
            for (InputFile file : InputFile.catalogsAt(paths.get(location))) {
                try {
                    files.add(UnplacedFile.inFolder(location, file.stem(), file.readCatalog()));
                } catch (UnreadableFileException e) {
                    out.accept(line(e.problem, false));
                    passes = false;
                }
            }
        }
        if (!passes) {
            return false; // With a file missing, findings about the other files would mislead.
        }
        Snapshot snapshot = new Snapshot(new FilePlacer(tags, defaultLocale).place(files), List.of(), defaultLocale);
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
