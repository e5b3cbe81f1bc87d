package io.github.textcat.internal.command;

import io.github.textcat.Newline;
import io.github.textcat.ReadOptions;
import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.LocaleTags;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A file below the folder that the command was given.
 *
 * @param stem its path below the folder, with slashes and no extension
 */
record InputFile(Path path, String stem) {

    static List<InputFile> below(Path dir, String extension) {
        List<InputFile> files = new ArrayList<>();
        CatalogFolder.list(dir, extension, true).forEach((stem, path) -> files.add(new InputFile(path, stem)));
        return files;
    }

    ParsedFile readCatalog() {
        return reader().read(() -> Files.newInputStream(path));
    }

    CatalogReader reader() {
        return new CatalogReader(path.toString(), ReadOptions.defaults().withNewline(Newline.LF));
    }

    /** Whether the name ends in a locale. No base file is needed, as a translator may return only this file. */
    boolean isTranslation() {
        return !LocaleTags.STANDARD.splits(stem).isEmpty();
    }

    String at(int line, String message) {
        return path + ":" + line + ": " + message;
    }
}
