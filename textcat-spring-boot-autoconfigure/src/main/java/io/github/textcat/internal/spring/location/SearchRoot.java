package io.github.textcat.internal.spring.location;

import static io.github.textcat.internal.spring.location.FileStamp.NEVER_CHANGES;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.naming.CatalogAndLocale;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.core.io.Resource;

/** A folder or a jar in which a location has files. */
interface SearchRoot {

    /** The files that are there now, with the suspects, in order of their paths. */
    List<FoundFile> list(Location location, int position) throws IOException;

    /** The folder in which the files are edited, or empty if they are read-only. */
    default Optional<Path> folder() {
        return Optional.empty();
    }

    /** The folders directly inside it, by name, apart from hidden ones. */
    default Map<String, SearchRoot> subfolders() throws IOException {
        return Map.of();
    }

    /** Resources that can't change, such as a jar's. They are searched for once. */
    record Fixed(SortedMap<String, Resource> byPath) implements SearchRoot {

        @Override
        public List<FoundFile> list(Location location, int position) {
            List<FoundFile> found = new ArrayList<>();
            byPath.forEach((path, resource) -> {
                CatalogAndLocale name = requireNonNullElse(location.identify(path), FoundFile.UNNAMED);
                found.add(new FoundFile(position, path, name, addressOf(resource), NEVER_CHANGES, resource, null));
            });
            return found;
        }

        @Override
        public Map<String, SearchRoot> subfolders() {
            Map<String, SortedMap<String, Resource>> byFolder = new HashMap<>();
            byPath.forEach((path, resource) -> {
                int slash = path.indexOf('/');
                if (slash > 0) {
                    byFolder.computeIfAbsent(path.substring(0, slash), name -> new TreeMap<>())
                            .put(path.substring(slash + 1), resource);
                }
            });
            Map<String, SearchRoot> roots = new HashMap<>();
            byFolder.forEach((name, files) -> roots.put(name, new Fixed(files)));
            return roots;
        }

        static String addressOf(Resource resource) {
            try {
                URI uri = resource.getURI();
                // Without the user info or query, which may hold credentials.
                return uri.getHost() != null
                        ? uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort())
                                + uri.getPath()
                        : uri.getScheme() + ":" + withoutSecrets(uri);
            } catch (IOException e) {
                return WebAddress.withoutSecrets(resource.getDescription());
            }
        }

        /** A host with an underscore is no host to {@link URI}. */
        private static String withoutSecrets(URI uri) {
            String rest = uri.getSchemeSpecificPart();
            return uri.getRawAuthority() == null ? rest : WebAddress.withoutSecrets(rest);
        }
    }
}
