package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Newline;
import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.LocaleTags;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A file that the command was given, or one below a folder that it was given.
 *
 * @param stem its path below the folder, with slashes and no extension
 */
record InputFile(Path path, String stem) {

    /** The files in and below a folder, or else the one file that is named. */
    static List<InputFile> find(Path path, String extension) {
        if (!Files.isRegularFile(path)) {
            return below(path, extension);
        }
        String name = path.getFileName().toString();
        if (!name.endsWith(extension)) {
            throw new TextCatalogException(
                    path + ": The name doesn't end in " + extension + ".",
                    "Name a " + extension + " file, or a folder of them.");
        }
        return List.of(new InputFile(path, name.substring(0, name.length() - extension.length())));
    }

    /** Like {@link #find}, but a catalog that is named comes with the translations beside it. */
    static List<InputFile> catalogsAt(Path path) {
        List<InputFile> named = find(path, ".txt");
        if (!Files.isRegularFile(path)) {
            return named;
        }
        List<InputFile> files = new ArrayList<>(named);
        String catalog = named.get(0).stem;
        CatalogFolder.list(requireNonNull(path.toAbsolutePath().getParent()), ".txt", false)
                .forEach((stem, file) -> {
                    if (LocaleTags.STANDARD.splits(stem).stream()
                            .anyMatch(split -> split.catalog().equals(catalog))) {
                        files.add(new InputFile(path.resolveSibling(file.getFileName()), stem));
                    }
                });
        return files;
    }

    private static List<InputFile> below(Path dir, String extension) {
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
