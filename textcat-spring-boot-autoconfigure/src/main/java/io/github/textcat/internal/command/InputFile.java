package io.github.textcat.internal.command;

import io.github.textcat.Newline;
import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Placement;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.CatalogNames;
import io.github.textcat.internal.naming.LocaleTags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file below the folder that the command was given.
 *
 * @param stem its path below the folder, with slashes and no extension
 */
record InputFile(Path path, String stem) {

    /** The files with the extension, sorted. As in a location, links are followed and dot files are skipped. */
    static List<InputFile> below(Path dir, String extension) {
        if (!Files.isDirectory(dir)) {
            throw new TextCatalogException(
                    dir + (Files.exists(dir) ? ": That is a file." : ": There is no such folder."),
                    "Name the folder that holds the " + extension + " files.");
        }
        List<InputFile> files = new ArrayList<>();
        add(dir, "", extension, new HashSet<>(), files);
        if (files.isEmpty()) {
            throw new TextCatalogException(
                    dir + ": The folder has no " + extension + " files.", "Name the folder that holds them.");
        }
        return files;
    }

    private static void add(Path folder, String prefix, String extension, Set<Path> ancestors, List<InputFile> files) {
        try (Stream<Path> children = Files.list(folder)) {
            Path real = folder.toRealPath();
            if (!ancestors.add(real)) {
                return;
            }
            for (Path child : children.sorted().toList()) {
                String name = child.getFileName().toString();
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(child)) {
                    add(child, prefix + name + "/", extension, ancestors, files);
                } else if (name.endsWith(extension)) {
                    files.add(new InputFile(child, prefix + name.substring(0, name.length() - extension.length())));
                }
            }
            ancestors.remove(real);
        } catch (IOException | UncheckedIOException e) {
            throw new TextCatalogException(
                    folder + ": The folder can't be listed: " + e + ".", "Check that this process may read it.");
        }
    }

    /** Gives each file its catalog and locale, as the starter would. */
    static List<CatalogFile> place(Map<InputFile, ParsedFile> files) {
        Map<CatalogAndLocale, List<ParsedFile>> found = new HashMap<>();
        files.forEach((file, parsed) -> found.put(CatalogAndLocale.base(file.stem), List.of(parsed)));
        CatalogNames names = new CatalogNames(found, LocaleTags.STANDARD, Locale.ROOT);
        List<CatalogFile> placed = new ArrayList<>();
        files.forEach((file, parsed) -> placed.add(new CatalogFile(
                Placement.of(CatalogAndLocale.base(file.stem), names, 0, 0, file.toString(), false), parsed)));
        return placed;
    }

    ParsedFile readCatalog() {
        return reader().read(() -> Files.newInputStream(path));
    }

    CatalogReader reader() {
        return new CatalogReader(toString(), ReadOptions.defaults().withNewline(Newline.LF));
    }

    /** Whether the name ends in a locale. No base file is needed, as a translator may return only this file. */
    boolean isTranslation() {
        return !LocaleTags.STANDARD.splits(stem).isEmpty();
    }

    String at(int line, String message) {
        return this + ":" + line + ": " + message;
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
