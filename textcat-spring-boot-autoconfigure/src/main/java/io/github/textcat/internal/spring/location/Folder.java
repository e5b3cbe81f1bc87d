package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;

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
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A folder on disk, listed afresh each time. It is held by path, so it may be absent, made again, or a swapped link.
 *
 * @param wanted which paths below it count
 */
record Folder(Path path, Predicate<String> wanted) implements SearchRoot {

    Folder(Path path) {
        this(path, any -> true);
    }

    @Override
    public void list(Location location, int position, Listing into) throws IOException {
        Listing found = new Listing();
        list(location, position, path, "", found, new int[] {UnreadFiles.MOST_LOOKED_AT});
        found.files().sort(Comparator.comparing(FoundFile::path));
        found.suspects().sort(Comparator.comparing(FoundFile::path));
        into.files().addAll(found.files());
        into.suspects().addAll(found.suspects());
    }

    private void list(Location location, int position, Path folder, String prefix, Listing into, int[] looks)
            throws IOException {
        boolean descend = StringUtils.countOccurrencesOf(prefix, "/") < location.depth();
        for (Path child : children(folder)) {
            String name = child.getFileName().toString();
            String below = prefix.isEmpty() ? name : prefix + name;
            CatalogAndLocale identity = location.identify(below);
            if (identity != null && !wanted.test(below)) {
                continue;
            }
            FileStamp stamp = identity == null ? null : stampOf(child);
            if (identity != null && stamp != null) {
                into.files()
                        .add(new FoundFile(
                                position, below, identity, child.toString(), stamp, new FoundFile.OnDisk(child)));
            } else if (descend && isSubfolder(folder, child)) {
                list(location, position, child, below + "/", into, looks);
            } else if (identity == null) {
                suspect(location, child, below, into, looks);
            }
        }
    }

    /** Looks at what the location passes by, while there are looks left. That is a courtesy, so it never fails. */
    private static void suspect(Location location, Path file, String below, Listing into, int[] looks) {
        try {
            if (looks[0]-- <= 0) {
                return;
            }
            if (UnreadFiles.looksBelow(location) && isSubfolder(requireNonNull(file.getParent()), file)) {
                for (Path child : children(file)) {
                    suspect(location, child, below + "/" + child.getFileName(), into, looks);
                }
            } else if (UnreadFiles.isSuspect(location, below) && Files.isRegularFile(file)) {
                into.suspects()
                        .add(new FoundFile(
                                0,
                                below,
                                FoundFile.UNNAMED,
                                file.toString(),
                                FileStamp.NEVER_CHANGES,
                                new FoundFile.OnDisk(file)));
            }
        } catch (IOException e) {
            looks[0]--;
        }
    }

    private static boolean isSubfolder(Path folder, Path child) throws IOException {
        return !child.getFileName().toString().startsWith(".") && Files.isDirectory(child) && !loops(folder, child);
    }

    @Override
    public Optional<Path> folder() {
        return Optional.of(path);
    }

    boolean covers(Location location, Path file) {
        Path folder = path.normalize();
        return file.startsWith(folder)
                && location.identify(
                                StringUtils.cleanPath(folder.relativize(file).toString()))
                        != null;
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

    private static @Nullable FileStamp stampOf(Path file) throws IOException {
        try {
            return FileStamp.of(file);
        } catch (NoSuchFileException e) {
            return null; // A dangling link, or deleted since the listing.
        }
    }

    private static boolean loops(Path folder, Path child) throws IOException {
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
