package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;
import static org.springframework.util.StringUtils.cleanPath;
import static org.springframework.util.StringUtils.countOccurrencesOf;

import io.github.textcat.internal.naming.CatalogAndLocale;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A folder on disk, listed on every scan. Only its path is kept, so it may be missing, recreated or a replaced link.
 *
 * @param skipped the paths below the folder to leave out
 */
record Folder(Path path, Set<String> skipped) implements SearchRoot {

    Folder(Path path) {
        this(path, Set.of());
    }

    @Override
    public List<FoundFile> list(Location location, int position) throws IOException {
        if (Files.notExists(path)) {
            return List.of();
        }
        List<FoundFile> found = new ArrayList<>();
        list(location, position, path, "", found, new int[] {UnreadFiles.MAX_INSPECTED});
        found.sort(Comparator.comparing(FoundFile::path));
        return found;
    }

    private void list(Location location, int position, Path folder, String prefix, List<FoundFile> into, int[] budget)
            throws IOException {
        boolean descend = countOccurrencesOf(prefix, "/") < location.depth();
        for (Path child : children(folder)) {
            String below = prefix + FileNames.of(child);
            CatalogAndLocale identity = location.identify(below);
            if (identity != null && skipped.contains(below)) {
                continue;
            }
            FileStamp stamp = identity == null ? null : FileStamp.of(child);
            if (identity != null && stamp != null) {
                into.add(FoundFile.onDisk(position, below, identity, child, stamp));
            } else if (descend && isSubfolder(folder, child)) {
                list(location, position, child, below + "/", into, budget);
            } else if (identity == null) {
                addSuspects(location, child, below, into, budget);
            }
        }
    }

    /** Collects unmatched files until the budget is used up. They only produce hints, so I/O errors are ignored. */
    private static void addSuspects(Location location, Path file, String below, List<FoundFile> into, int[] budget) {
        try {
            if (budget[0]-- <= 0) {
                return;
            }
            if (location.searchesSubfolders() && isSubfolder(requireNonNull(file.getParent()), file)) {
                for (Path child : children(file)) {
                    addSuspects(location, child, below + "/" + child.getFileName(), into, budget);
                }
            } else if (UnreadFiles.isSuspect(location, below) && Files.isRegularFile(file)) {
                into.add(FoundFile.onDisk(0, below, FoundFile.UNNAMED, file, FileStamp.NEVER_CHANGES));
            }
        } catch (IOException e) {
            budget[0]--;
        }
    }

    private static boolean isSubfolder(Path folder, Path child) throws IOException {
        return !child.getFileName().toString().startsWith(".")
                && Files.isDirectory(child)
                && !isLinkToAncestor(folder, child);
    }

    @Override
    public Optional<Path> folder() {
        return Optional.of(path);
    }

    /** A link that leads nowhere counts too, and can't be listed. Its folder may be on a volume that is missing. */
    @Override
    public Map<String, SearchRoot> subfolders() throws IOException {
        Map<String, SearchRoot> found = new HashMap<>();
        for (Path child : children(path)) {
            String name = FileNames.of(child);
            if (isSubfolder(path, child)) {
                found.put(name, new Folder(child));
            } else if (!name.startsWith(".") && Files.isSymbolicLink(child) && !Files.exists(child)) {
                found.put(name, (location, position) -> {
                    throw new NoSuchFileException(child.toString(), null, "The link leads to no folder");
                });
            }
        }
        return found;
    }

    boolean covers(Location location, Path file) {
        Path folder = path.normalize();
        return file.startsWith(folder)
                && location.identify(cleanPath(folder.relativize(file).toString())) != null;
    }

    private static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        } catch (NoSuchFileException | NotDirectoryException e) {
            return List.of();
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return children;
    }

    private static boolean isLinkToAncestor(Path folder, Path child) throws IOException {
        if (Files.isSymbolicLink(child)) {
            for (Path above = folder; above != null; above = above.getParent()) {
                if (Files.isSameFile(above, child)) {
                    return true;
                }
            }
        }
        return false;
    }
}
