package io.github.textcat.internal.spring.location;

import static io.github.textcat.internal.spring.location.FileStamp.NEVER_CHANGES;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.naming.CatalogAndLocale;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;

/** A folder or a jar in which a location has files. */
interface SearchRoot {

    /** Adds the files that are there now, in order of their paths. */
    void list(Location location, int position, Listing into) throws IOException;

    /** The folder in which the files are edited, or empty if they are read-only. */
    default Optional<Path> folder() {
        return Optional.empty();
    }

    /** Resources that can't change, such as a jar's. They are searched for and listed once. */
    final class Fixed implements SearchRoot {

        private final SortedMap<String, Resource> byPath;
        // Cached: the location and position never change. Reusing the same openers also keeps scans equal.
        private volatile @Nullable Listing listed;

        Fixed(SortedMap<String, Resource> byPath) {
            this.byPath = byPath;
        }

        @Override
        public void list(Location location, int position, Listing into) {
            Listing listing = listed;
            if (listing == null) {
                listing = new Listing();
                for (Map.Entry<String, Resource> file : byPath.entrySet()) {
                    CatalogAndLocale name = location.identify(file.getKey());
                    CatalogAndLocale identity = requireNonNullElse(name, FoundFile.UNNAMED);
                    Resource resource = file.getValue();
                    FoundFile found = new FoundFile(
                            position,
                            file.getKey(),
                            identity,
                            addressOf(resource),
                            NEVER_CHANGES,
                            resource::getInputStream);
                    (name == null ? listing.suspects() : listing.files()).add(found);
                }
                listed = listing;
            }
            into.addAll(listing);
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
