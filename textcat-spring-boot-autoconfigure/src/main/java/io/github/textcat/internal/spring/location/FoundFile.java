package io.github.textcat.internal.spring.location;

import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.naming.CatalogAndLocale;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/**
 * A file that a location matched, and its state at that moment.
 *
 * @param root the position of its folder or jar within the location
 * @param path its path below the location's fixed folder
 * @param address its full path or URL
 * @param content opens the file; must be equal in two scans of the same file
 */
record FoundFile(
        int root,
        String path,
        CatalogAndLocale identity,
        String address,
        FileStamp stamp,
        CatalogReader.Opener content) {

    /** The identity of a file that no location matches. */
    static final CatalogAndLocale UNNAMED = CatalogAndLocale.base("");

    static FoundFile onDisk(int root, String path, CatalogAndLocale identity, Path file, FileStamp stamp) {
        return new FoundFile(root, path, identity, file.toString(), stamp, new OnDisk(file));
    }

    /** Whether the file is in a jar, other than Boot's nested classes or the first jar on the classpath. */
    boolean isInLibrary() {
        if (content instanceof OnDisk || address.contains("-INF/classes")) {
            return false;
        }
        String first = System.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0];
        String firstJar = "/" + StringUtils.getFilename(StringUtils.cleanPath(first)) + ResourceUtils.JAR_URL_SEPARATOR;
        return !address.contains(firstJar) || address.contains("-INF/lib/");
    }

    record OnDisk(Path file) implements CatalogReader.Opener {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }
}
