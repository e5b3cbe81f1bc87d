package io.github.textcat.spring.location;

import io.github.textcat.format.CatalogReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.core.io.Resource;

/**
 * A file that a location matched, and its state at that moment.
 *
 * @param root the position of its folder or jar within the location
 * @param path its path below the location's fixed folder
 * @param address its full path or URL
 * @param content where the bytes are; a record, so that two scans of one file are equal
 */
record FoundFile(
        int root,
        String path,
        CatalogAndLocale identity,
        String address,
        FileStamp stamp,
        CatalogReader.Opener content) {

    record OnDisk(Path file) implements CatalogReader.Opener {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    record Packed(Resource resource) implements CatalogReader.Opener {
        @Override
        public InputStream open() throws IOException {
            return resource.getInputStream();
        }
    }
}
