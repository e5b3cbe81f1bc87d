package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A file's version, taken from its attributes. Stamps are only compared for equality, so a restored older copy
 * counts as a change.
 *
 * @param touched the inode's change time, which no tool can set back; or the modification time if there is no inode
 * @param key the file's identity, which changes when a rename or a new symlink replaces the file
 */
record FileStamp(
        long size,
        FileTime modified,
        FileTime touched,
        @Nullable Object key) {

    static final FileStamp NEVER_CHANGES = new FileStamp(1, FileTime.fromMillis(0), FileTime.fromMillis(0), null);

    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
    private static final long FINE_TICK_MILLIS = 20;
    private static final long COARSE_TICK_MILLIS = 2100;

    /** The stamp of a file, following links. Null for a folder, a dangling link, or a file that has just been deleted. */
    static @Nullable FileStamp of(Path file) throws IOException {
        Map<String, Object> read;
        try {
            read = Files.readAttributes(
                    file, (UNIX ? "unix:ctime,ino" : "creationTime") + ",size,lastModifiedTime,isDirectory");
        } catch (NoSuchFileException e) {
            return null;
        }
        FileTime modified = (FileTime) requireNonNull(read.get("lastModifiedTime"));
        FileTime touched = (FileTime) read.getOrDefault("ctime", modified);
        FileStamp stamp = new FileStamp(
                (Long) requireNonNull(read.get("size")), modified, touched, read.get(UNIX ? "ino" : "creationTime"));
        return Boolean.TRUE.equals(read.get("isDirectory")) ? null : stamp;
    }

    /** The stamp of a copy in memory, which is known by its content. */
    static FileStamp of(byte[] content) {
        return new FileStamp(content.length, NEVER_CHANGES.modified, NEVER_CHANGES.touched, ByteBuffer.wrap(content));
    }

    /** Whether any later edit will change the stamp. Two edits in one tick of the file system's clock may not. */
    boolean isReliableAt(long epochMillis) {
        long tick = touched.to(TimeUnit.MICROSECONDS) % 1_000_000 == 0 ? COARSE_TICK_MILLIS : FINE_TICK_MILLIS;
        return Math.abs(epochMillis - touched.toMillis()) >= tick;
    }
}
