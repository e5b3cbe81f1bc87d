package io.github.textcat.internal.spring.location;

import static org.springframework.core.io.support.ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.ResourceUtils;

/** Asks Spring for the resources that a location matches, or was probably meant to match. */
record ResourceSearch(ResourcePatternResolver resolver) {

    /** For a location with a prefix such as {@code jar:} or {@code https:}, the resources by their paths. Each is prepared before its first use. */
    SortedMap<String, Resource> byPath(Location location, UnaryOperator<Resource> prepare) throws IOException {
        SortedMap<String, Resource> files = new TreeMap<>();
        // Only jars can always be listed, so translations of a named file are not searched for anywhere else.
        boolean byPattern = !location.exact || location.isInJar();
        // In a URL, a # would start a fragment.
        String folder = location.isInJar() ? location.folder.replace("#", "%23") : location.folder;
        for (Resource found : search(folder, location, byPattern)) {
            Resource resource = prepare.apply(found);
            String path = byPattern ? pathOf(resource, location) : location.glob;
            if (isWanted(location, path) && resource.isReadable()) {
                files.put(path, resource);
            }
        }
        return files;
    }

    static boolean isWanted(Location location, String path) {
        return location.identify(path) != null || UnreadFiles.isSuspect(location, path);
    }

    List<Resource> search(String folder, Location location, boolean byPattern) throws IOException {
        List<Resource> found = new ArrayList<>();
        try {
            if (byPattern) {
                // On the classpath and in jars, Spring walks the whole folder anyway. Elsewhere, ** may cost more.
                boolean all = location.searchesSubfolders() && (location.classpath || location.isInJar());
                Collections.addAll(found, resolver.getResources(folder + (all ? "**" : location.searchPattern())));
            }
        } catch (FileNotFoundException | NoSuchFileException e) {
            return found;
        }
        // A pattern finds nothing in a jar that has no folder entries.
        if (location.exact) {
            Collections.addAll(found, resolver.getResources(folder + location.glob));
        }
        return found;
    }

    /** A resource's path below the location's fixed folder. It is empty for a folder. */
    String pathOf(Resource resource, Location location) throws IOException {
        String address = SearchRoot.Fixed.addressOf(resource);
        if (address.endsWith("/")) {
            return "";
        }
        if (!location.exact && !address.contains(ResourceUtils.JAR_URL_SEPARATOR)) {
            // Nothing in the address marks where its root ends.
            String prefix = location.classpath ? CLASSPATH_ALL_URL_PREFIX : "";
            for (Resource root : resolver.getResources(prefix + location.folder)) {
                String start = SearchRoot.Fixed.addressOf(root).replaceFirst("/?$", "/");
                if (address.startsWith(start)) {
                    return address.substring(start.length());
                }
            }
        }
        String entry = "/" + insideJar(address);
        String folder = "/" + insideJar(location.folder);
        // Outside a jar, the folders above the root may have the same name.
        int at = address.contains(ResourceUtils.JAR_URL_SEPARATOR) ? entry.indexOf(folder) : entry.lastIndexOf(folder);
        return at < 0 ? "" : entry.substring(at + folder.length());
    }

    private static String insideJar(String address) {
        int jar = address.lastIndexOf(ResourceUtils.JAR_URL_SEPARATOR);
        return jar < 0 ? address : address.substring(jar + ResourceUtils.JAR_URL_SEPARATOR.length());
    }
}
