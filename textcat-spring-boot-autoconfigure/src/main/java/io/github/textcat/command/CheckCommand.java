package io.github.textcat.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.check.Checks;
import io.github.textcat.check.Finding;
import io.github.textcat.format.ParsedFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the starter's checks on a folder, and prints them as compilers do. */
final class CheckCommand {

    private CheckCommand() {}

    /** Returns whether the folder passes. */
    static boolean run(Path dir, boolean pedantic, Consumer<String> out) {
        Map<InputFile, ParsedFile> files = new LinkedHashMap<>();
        boolean passes = true;
        for (InputFile file : InputFile.below(dir, ".txt")) {
            try {
                files.put(file, file.readCatalog());
            } catch (TextCatalogException e) {
                String rest =
                        requireNonNull(e.getMessage()).substring(file.toString().length());
                out.accept(file + rest.replaceFirst("^: ", ":1: ").replaceFirst(": ", ": error: "));
                passes = false;
            }
        }
        // Without a file that couldn't be read, the others' findings would mislead.
        List<Finding> findings = passes
                ? new Snapshot(InputFile.place(files), List.of(), Locale.ROOT, new Checks()).findings(List.of())
                : List.of();
        for (Finding finding : findings) {
            // Whether the application has ICU4J can't be told from here.
            if (finding.kind() != Finding.Kind.NO_ICU) {
                out.accept(finding.problem().origin()
                        + (finding.hint() ? ": warning: " : ": error: ")
                        + finding.problem().message());
                passes &= finding.hint() && !pedantic;
            }
        }
        return passes;
    }
}
