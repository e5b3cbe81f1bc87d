package io.github.textcat.internal.view;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.catalog.FilePlacer;
import io.github.textcat.internal.catalog.Placement;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.UnreadableFileException;
import io.github.textcat.internal.value.FormatDefaults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes the catalogs of {@code TextCatalog.load} and {@code parse}, which are read once and have no application settings. */
public final class StandaloneCatalogs {

    private StandaloneCatalogs() {}

    public static TextCatalog load(Path path, ReadOptions options) {
        if (!Files.isDirectory(path)) {
            String name = requireNonNullElse(path.getFileName(), path).toString();
            return read(name, options, reader -> reader.read(() -> Files.newInputStream(path)));
        }
        return of(() -> {
            List<UnplacedFile> files = new ArrayList<>();
            CatalogFolder.list(path, ".txt", false).forEach((stem, file) -> {
                ParsedFile parsed = new CatalogReader(stem + ".txt", options).read(() -> Files.newInputStream(file));
                files.add(UnplacedFile.inFolder(0, stem, parsed));
            });
            return FilePlacer.STANDARD.place(files);
        });
    }

    /** Reads one file, stream or string, which messages call by the given name. */
    public static TextCatalog read(String name, ReadOptions options, Function<CatalogReader, ParsedFile> read) {
        return of(() -> List.of(new CatalogFile(Placement.alone(name), read.apply(new CatalogReader(name, options)))));
    }

    private static TextCatalog of(Supplier<List<CatalogFile>> files) {
        try {
            return new LiveCatalog(SnapshotSource.standalone(files.get()), null, FormatDefaults.standalone(null));
        } catch (UnreadableFileException e) {
            // So that an application's stack trace names no internal class.
            throw new TextCatalogException(e.description(), e.action(), e.getCause());
        }
    }
}
