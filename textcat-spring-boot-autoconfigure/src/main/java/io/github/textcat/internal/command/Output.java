package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a command will write below a folder, with their contents. No file is changed until all are known to be writable. */
record Output(Path dir, Map<Path, String> files) {

    void add(String path, String content) {
        files.put(dir.resolve(path), content);
    }

    /** The existing catalogs in the same folder as a path, by their paths without the extension. */
    List<String> catalogsBeside(String path) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String[] names = dir.resolve(folder).toFile().list((parent, name) -> name.endsWith(".txt"));
        return Stream.of(requireNonNullElse(names, new String[0]))
                .sorted()
                .map(name -> folder + name.substring(0, name.lastIndexOf('.')))
                .toList();
    }

    /** Writes temporary files, moves them all into place, and returns a summary line. */
    String write(boolean force) {
        files.keySet().forEach(file -> requireWritable(file, force));
        Deque<Path> created = new ArrayDeque<>();
        Map<Path, Path> tempFiles = new LinkedHashMap<>();
        Path current = dir;
        try {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                current = file.getKey();
                makeFolders(current.getParent(), created);
                Path temp = current.resolveSibling(
                        ".textcat-" + ProcessHandle.current().pid() + "-" + tempFiles.size());
                created.push(temp);
                tempFiles.put(Files.writeString(temp, file.getValue()), current);
            }
            for (Map.Entry<Path, Path> temp : tempFiles.entrySet()) {
                current = temp.getValue();
                Files.move(temp.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            created.forEach(path -> path.toFile().delete());
            throw new TextCatalogException(
                    current + ": The file can't be written: " + e + ".", "Check that this process may write there.");
        }
        return "Wrote " + files.size() + (files.size() == 1 ? " file to " : " files to ") + dir + ".";
    }

    private static void requireWritable(Path file, boolean force) {
        for (Path parent = file.getParent(); parent != null; parent = parent.getParent()) {
            if (Files.exists(parent, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(parent)) {
                throw new TextCatalogException(
                        parent + ": This is a file, where a folder is needed, so nothing was written.",
                        "Move it, or name another folder.");
            }
        }
        if (Files.isDirectory(file)) {
            throw new TextCatalogException(
                    file + ": This is a folder, where a file is needed, so nothing was written.",
                    "Move it, or name another folder.");
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new TextCatalogException(
                    file + ": The file exists, so nothing was written.", "Add --force to replace it.");
        }
    }

    private static void makeFolders(@Nullable Path folder, Deque<Path> created) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolders(folder.getParent(), created);
            created.push(Files.createDirectory(folder));
        }
    }
}
