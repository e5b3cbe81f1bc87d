package io.github.textcat;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** What some file systems refuse, as those of Windows do. The test is then skipped, except in CI. */
public final class FileSystemSupport {

    private FileSystemSupport() {}

    public static Path link(Path link, Path target) throws IOException {
        try {
            return Files.createSymbolicLink(link, target);
        } catch (FileSystemException | UnsupportedOperationException e) {
            return refused(e);
        }
    }

    /** Renames a folder that is being watched, or replaces a link to one. */
    public static void moveFolder(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            refused(e);
        }
    }

    private static Path refused(Exception cause) throws IOException {
        if (System.getenv("CI") != null) {
            throw new IOException("CI must run every test", cause);
        }
        return abort("The file system refuses: " + cause);
    }
}
