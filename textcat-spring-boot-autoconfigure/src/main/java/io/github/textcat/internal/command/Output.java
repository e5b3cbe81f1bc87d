package io.github.textcat.internal.command;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.Section;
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
import org.jspecify.annotations.Nullable;

/** The files that a command is to write. None is touched until all of them are known and can be written. */
final class Output {

    private final Path dir;
    private final Map<Path, String> files = new LinkedHashMap<>();

    Output(Path dir) {
        this.dir = dir;
    }

    void add(String path, String content) {
        files.put(dir.resolve(path), content);
    }

    /** The entries of the catalog that a path would replace, if there is one that can be read. */
    List<Section> replaced(String path) {
        try {
            return new InputFile(dir.resolve(path), "").readCatalog().written();
        } catch (TextCatalogException e) {
            return List.of();
        }
    }

    /** Writes each beside its place and then moves them all in, and returns a line that says so. */
    String write(boolean force) {
        files.keySet().forEach(file -> requireRoom(file, force));
        Deque<Path> made = new ArrayDeque<>();
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = dir;
        try {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                current = file.getKey();
                makeFolders(current.getParent(), made);
                Path draft = current.resolveSibling(
                        ".textcat-" + ProcessHandle.current().pid() + "-" + drafts.size());
                made.push(draft);
                drafts.put(Files.writeString(draft, file.getValue()), current);
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            made.forEach(path -> path.toFile().delete());
            throw new TextCatalogException(
                    current + ": The file can't be written: " + e + ".", "Check that this process may write there.");
        }
        return "Wrote " + files.size() + (files.size() == 1 ? " file to " : " files to ") + dir + ".";
    }

    private static void requireRoom(Path file, boolean force) {
        for (Path above = file.getParent(); above != null; above = above.getParent()) {
            if (Files.exists(above, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(above)) {
                throw new TextCatalogException(
                        above + ": This is a file, where a folder is needed, so nothing was written.",
                        "Move it, or name another folder.");
            }
        }
        if (Files.isDirectory(file)) {
            throw new TextCatalogException(
                    file + ": A folder is in the way, so nothing was written.", "Move it, or name another folder.");
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new TextCatalogException(
                    file + ": The file exists, so nothing was written.", "Add --force to replace it.");
        }
    }

    private static void makeFolders(@Nullable Path folder, Deque<Path> made) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolders(folder.getParent(), made);
            made.push(Files.createDirectory(folder));
        }
    }
}
