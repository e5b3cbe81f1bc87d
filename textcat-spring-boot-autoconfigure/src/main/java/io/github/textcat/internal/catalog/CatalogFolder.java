package io.github.textcat.internal.catalog;

import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lists a folder's files as a location would, without Spring. */
public final class CatalogFolder {

    private CatalogFolder() {}

    /** The files with the extension, by their paths below the folder without it. Links are followed, and dot files are skipped. */
    public static Map<String, Path> list(Path dir, String extension, boolean subfolders) {
        if (!Files.isDirectory(dir)) {
            throw new TextCatalogException(
                    dir + ": There is no such file or folder.", "Name a " + extension + " file, or a folder of them.");
        }
        Map<String, Path> files = new LinkedHashMap<>();
        filesBelow(dir, subfolders).forEach((path, file) -> {
            if (path.endsWith(extension)) {
                files.put(path.substring(0, path.length() - extension.length()), file);
            }
        });
        if (files.isEmpty()) {
            throw new TextCatalogException(
                    dir + ": The folder has no " + extension + " files.", "Check the folder's name.");
        }
        return files;
    }

    /** The visible files and folders directly in a folder, in order. */
    public static List<Path> childrenOf(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(path -> !path.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw cannotList(folder, e);
        }
    }

    /** All files in and below a folder, by their paths below it. */
    public static Map<String, Path> filesBelow(Path dir, boolean subfolders) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (Path file : filesIn(dir, subfolders, new HashSet<>())) {
            files.put(
                    dir.relativize(file).toString().replace(dir.getFileSystem().getSeparator(), "/"), file);
        }
        return files;
    }

    private static TextCatalogException cannotList(Path folder, Exception cause) {
        return new TextCatalogException(
                folder + ": The folder can't be listed: " + cause + ".", "Check that this process may read it.");
    }

    private static List<Path> filesIn(Path folder, boolean subfolders, Set<Path> ancestors) {
        List<Path> files = new ArrayList<>();
        try {
            Path real = folder.toRealPath();
            if (ancestors.add(real)) {
                for (Path child : childrenOf(folder)) {
                    if (!Files.isDirectory(child)) {
                        files.add(child);
                    } else if (subfolders) {
                        files.addAll(filesIn(child, true, ancestors));
                    }
                }
                ancestors.remove(real);
            }
        } catch (IOException e) {
            throw cannotList(folder, e);
        }
        return files;
    }
}
