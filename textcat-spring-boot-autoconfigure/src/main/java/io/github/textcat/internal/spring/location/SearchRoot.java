package io.github.textcat.internal.spring.location;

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

    /** Where its files are edited, if they can be. */
    default Optional<Path> folder() {
        return Optional.empty();
    }

    /** Resources that can't change, such as a jar's. They are searched for and listed once. */
    final class Fixed implements SearchRoot {

        private final SortedMap<String, Resource> byPath;
        // A root belongs to one location and keeps its position, so every poll would list the same.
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
                    (name == null ? listing.suspects() : listing.files())
                            .add(new FoundFile(
                                    position,
                                    file.getKey(),
                                    requireNonNullElse(name, FoundFile.UNNAMED),
                                    addressOf(file.getValue()),
                                    FileStamp.NEVER_CHANGES,
                                    new FoundFile.Packed(file.getValue())));
                }
                listed = listing;
            }
            into.files().addAll(listing.files());
            into.suspects().addAll(listing.suspects());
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
