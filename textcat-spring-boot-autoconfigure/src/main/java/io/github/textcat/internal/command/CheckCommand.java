package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.FilePlacer;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.check.TenantCheck;
import io.github.textcat.internal.file.UnreadableFileException;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.internal.wording.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the starter's checks on folders, and prints the findings in compiler format. */
record CheckCommand(
        Strictness strictness,
        LocaleTags tags,
        Locale defaultLocale,
        @Nullable TenantsFolder tenants) {

    /** Returns whether the files pass. Each path is like one item of {@code textcat.locations}. */
    boolean run(List<Path> paths, Consumer<String> out) {
        List<UnplacedFile> files = new ArrayList<>();
        boolean passes = true;
        for (int location = 0; location < paths.size(); location++) {
            for (InputFile file : sharedFilesAt(paths.get(location))) {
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
        Checks checks = new Checks(strictness);
        passes = print(checks.run(snapshot), out);
        if (tenants != null) {
            tenants.open().names().forEach(name -> snapshot.requireCatalog(name, "--tenant-catalogs"));
            TenantCheck check = new TenantCheck(checks, snapshot, List.of());
            for (Path tenant : tenants.tenants()) {
                passes &= checkTenant(tenant, snapshot, check, out);
            }
        }
        return passes;
    }

    /** As in the starter, a folder that is named is shared even if it lies among the tenants. */
    private List<InputFile> sharedFilesAt(Path path) {
        return InputFile.catalogsAt(path).stream()
                .filter(file -> tenants == null || !file.stem().contains("/") || !tenants.holds(file.path()))
                .toList();
    }

    private boolean checkTenant(Path folder, Snapshot shared, TenantCheck check, Consumer<String> out) {
        try {
            TenantFiles files = TenantsFolder.read(folder, tags);
            Snapshot tenant = files.over(shared, shared, requireNonNull(tenants).open());
            return print(check.run(files.folder(), tenant, new CodeReport(new Failures())), out);
        } catch (UnreadableFileException e) {
            out.accept(line(e.problem, false));
        } catch (TextCatalogException e) {
            out.accept(line(new Problem(new Origin(folder.toString(), 1), String.valueOf(e.getMessage())), false));
        }
        return false;
    }

    /** Returns whether the findings pass. */
    private boolean print(List<Finding> findings, Consumer<String> out) {
        boolean passes = true;
        for (Finding finding : Summary.grouped(findings, strictness::allows)) {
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
