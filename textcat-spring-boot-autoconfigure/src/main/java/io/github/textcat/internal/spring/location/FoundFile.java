package io.github.textcat.internal.spring.location;

import io.github.textcat.internal.naming.CatalogAndLocale;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/**
 * A file that a location matched, and its state at that moment.
 *
 * @param root the position of its folder or jar within the location
 * @param path its path below the location's fixed folder
 * @param address its full path or URL
 * @param folder the folder that it is in, or null if it isn't on disk
 */
record FoundFile(
        int root,
        String path,
        CatalogAndLocale identity,
        String address,
        FileStamp stamp,
        Resource content,
        @Nullable Path folder) {

    /** The identity of a suspect: a file that its location doesn't match, but was probably meant to. No catalog has this name. */
    static final CatalogAndLocale UNNAMED = CatalogAndLocale.base("/");

    static FoundFile onDisk(int root, String path, CatalogAndLocale identity, Path file, FileStamp stamp) {
        return new FoundFile(
                root, path, identity, file.toString(), stamp, new FileSystemResource(file), file.getParent());
    }

    boolean isSuspect() {
        return identity.equals(UNNAMED);
    }

    /** Whether the file is in a jar, other than Boot's nested classes or the first jar of the application's path. */
    boolean isInLibrary() {
        if (folder != null || address.contains("-INF/classes")) {
            return false;
        }
        String path = System.getProperty("jdk.module.main") == null ? "java.class.path" : "jdk.module.path";
        String first = System.getProperty(path, "").split(File.pathSeparator, -1)[0];
        String firstJar = "/" + StringUtils.getFilename(StringUtils.cleanPath(first)) + ResourceUtils.JAR_URL_SEPARATOR;
        return !address.contains(firstJar) || address.contains("-INF/lib/");
    }
}
