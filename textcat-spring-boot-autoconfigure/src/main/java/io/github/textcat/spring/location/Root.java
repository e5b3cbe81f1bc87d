package io.github.textcat.spring.location;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.springframework.core.io.Resource;

/** A folder or a jar in which a location has files. */
interface Root {

    /** Adds the files that are there now, in order of their paths. */
    void list(Location location, int position, List<FoundFile> into) throws IOException;

    /** Resources that can't change, such as a jar's. They are searched for once. */
    record Fixed(SortedMap<String, Resource> byPath) implements Root {

        @Override
        public void list(Location location, int position, List<FoundFile> into) throws IOException {
            for (Map.Entry<String, Resource> file : byPath.entrySet()) {
                into.add(new FoundFile(
                        position,
                        file.getKey(),
                        requireNonNull(location.identify(file.getKey())),
                        addressOf(file.getValue()),
                        Stamp.NEVER_CHANGES,
                        new FoundFile.Packed(file.getValue())));
            }
        }

        static String addressOf(Resource resource) {
            try {
                URI uri = resource.getURI();
                // Without the user info or query, which may hold credentials.
                return uri.getHost() != null
                        ? uri.getScheme() + "://" + uri.getHost() + uri.getPath()
                        : uri.getScheme() + ":" + uri.getSchemeSpecificPart();
            } catch (IOException e) {
                return resource.getDescription();
            }
        }
    }
}
