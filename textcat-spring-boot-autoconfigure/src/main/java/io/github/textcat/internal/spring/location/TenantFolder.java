package io.github.textcat.internal.spring.location;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Placement;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.PassingFailure;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads one tenant's folder, as a location that names that folder would. */
final class TenantFolder {
    private final String name;
    private final Location location;
    private final ReadOptions options;
    private final LocaleTags tags;
    private final SettledReader<TenantFiles> reader;

    /** On the classpath, there may be one in each folder and jar. Empty once the folder is gone. */
    List<SearchRoot> roots = List.of();

    private TenantFiles latest;

    /** Starts as a folder with no files. {@code name} is for messages. */
    TenantFolder(String name, Location location, ReadOptions options, LocaleTags tags) {
        this.name = name;
        this.location = location;
        this.options = options;
        this.tags = tags;
        Scan empty = scan();
        this.reader = new SettledReader<>(this::scan, this::load, empty);
        this.latest = load(empty);
    }

    /** The same object for as long as the content is the same. */
    TenantFiles latest() {
        return latest;
    }

    boolean mayHaveChanged() {
        return reader.mayHaveChanged();
    }

    /** Whether it couldn't be read, for a reason that may have passed. */
    boolean isWorthReadingAgain() {
        TenantFiles.ReadError error = latest.error();
        return error != null && error.mayPass();
    }

    boolean hasLostItsFiles() {
        return !latest.files().isEmpty() && scan().files.isEmpty();
    }

    /** Returns false if the files are still changing. */
    boolean tryToRead(Duration quiet) {
        TenantFiles read = reader.tryToRead(quiet);
        if (read != null && !read.equals(latest)) {
            latest = read;
        }
        return read != null;
    }

    void giveUp() {
        latest = failed(
                name + ": The files kept changing for " + SettledReader.TIMEOUT.toSeconds() + " seconds.",
                "Check that no file in that folder is written all the time.",
                true);
    }

    List<Path> folders() {
        return roots.stream().flatMap(root -> root.folder().stream()).toList();
    }

    private Scan scan() {
        return new Scan(Map.of(location, roots), null);
    }

    private TenantFiles load(Scan scan) {
        if (scan.listingFailure != null) {
            return failed(
                    name + ": The folder can't be listed: " + scan.listingFailure + ".",
                    "Check that it exists and that this process may read it.",
                    true);
        }
        List<UnplacedFile> files = new ArrayList<>();
        try {
            for (FoundFile file : scan.files) {
                ParsedFile parsed =
                        new CatalogReader(name + "/" + file.path(), options).read(file.content()::getInputStream);
                files.add(new UnplacedFile(
                        file.identity(), Placement.TENANT, file.root(), file.address(), false, parsed));
            }
        } catch (TextCatalogException e) {
            return failed(e.description(), e.action(), PassingFailure.isOne(e));
        }
        List<Problem> unread = new ArrayList<>();
        for (Problem hint : scan.unread()) {
            unread.add(TenantFiles.aboutUnread(name, name + "/" + hint.origin().source()));
        }
        if (name.indexOf(FileNames.UNDECODED) >= 0 && !files.isEmpty()) {
            String message = "The folder's name isn't valid UTF-8, so it matches no tenant. Rename it.";
            unread.add(new Problem(new Origin(files.get(0).parsed().source(), 1), message));
        }
        return new TenantFiles(name, List.copyOf(files), List.copyOf(unread), null, tags);
    }

    private TenantFiles failed(String description, String action, boolean mayPass) {
        return new TenantFiles(
                name, List.of(), List.of(), new TenantFiles.ReadError(description, action, mayPass), tags);
    }
}
