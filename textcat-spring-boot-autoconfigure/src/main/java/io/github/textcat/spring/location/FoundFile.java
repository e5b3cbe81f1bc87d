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
 */
record FoundFile(int root, String path, Identity identity, String address, Stamp stamp, Content content) {

    /** Where the bytes are. Equal for one file. */
    interface Content extends CatalogReader.Opener {}

    record OnDisk(Path file) implements Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    record Packed(Resource resource) implements Content {
        @Override
        public InputStream open() throws IOException {
            return resource.getInputStream();
        }
    }
}
