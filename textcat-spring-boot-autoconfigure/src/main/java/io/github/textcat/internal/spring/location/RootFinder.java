package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNullElse;
import static org.springframework.core.io.support.ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX;

import io.github.textcat.TextCatalogException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Finds a location's folders and jars, in classpath order. This runs once, at start-up. */
record RootFinder(ResourcePatternResolver resolver, boolean followSources) {

    private static final String[] MODULE_PATH =
            StringUtils.tokenizeToStringArray(System.getProperty("jdk.module.path"), File.pathSeparator);

    List<SearchRoot> find(Location location) {
        try {
            return location.classpath ? onClasspath(location) : List.of(outsideClasspath(location));
        } catch (IOException | InvalidPathException e) {
            throw new TextCatalogException(
                    "The location '" + location + "' can't be searched: " + e + ".",
                    "Correct it in textcat.locations.",
                    e);
        }
    }

    private SearchRoot outsideClasspath(Location location) throws IOException {
        String folder = location.folder;
        if (folder.startsWith(ResourceUtils.FILE_URL_PREFIX)) {
            File file = resolver.getResource(folder.endsWith(":") ? folder + "./" : folder)
                    .getFile();
            return new Folder(file.toPath().toAbsolutePath());
        }
        SortedMap<String, Resource> files = new TreeMap<>();
        // Only jars can always be listed, so translations of a named file are not searched for anywhere else.
        boolean search = !location.exact || folder.startsWith(ResourceUtils.JAR_URL_PREFIX);
        for (Resource resource : search(folder, location, search)) {
            String path = search ? pathOf(resource, location) : location.glob;
            if (isWanted(location, path) && resource.isReadable()) {
                files.put(path, resource);
            }
        }
        return new SearchRoot.Fixed(files);
    }

    private List<SearchRoot> onClasspath(Location location) throws IOException {
        // Folders with no match yet are roots too, since files may appear in them.
        List<Path> allFolders = classpathFolders();
        Deque<Path> folders = new ArrayDeque<>(allFolders);
        List<SearchRoot> roots = new ArrayList<>();
        Map<String, SortedMap<String, Resource>> jars = new HashMap<>();
        Set<Path> patches = new TreeSet<>();
        int afterLastFolder = 0;
        List<Resource> found = search(CLASSPATH_ALL_URL_PREFIX + location.folder, location, true);
        found.sort(Comparator.comparing(resource -> orderOf(SearchRoot.Fixed.addressOf(resource))));
        for (Resource resource : found) {
            Path folder = folderOf(resource, allFolders, location);
            while (folder != null && folders.contains(folder)) {
                roots.add(rootAt(folders.remove(), location));
                afterLastFolder = roots.size();
            }
            String path = folder == null ? pathOf(resource, location) : "";
            if (folder != null || !isWanted(location, path) || !resource.isReadable()) {
                continue;
            }
            if (MODULE_PATH.length > 0 && resource.isFile()) {
                String file = resource.getFile().getPath();
                patches.add(Path.of(file.substring(0, file.length() - (location.folder + path).length())));
            } else {
                String address = SearchRoot.Fixed.addressOf(resource);
                SortedMap<String, Resource> files = jars.computeIfAbsent(
                        address.substring(0, address.length() - path.length()), jar -> new TreeMap<>());
                if (files.isEmpty()) {
                    roots.add(new SearchRoot.Fixed(files));
                }
                files.putIfAbsent(path, resource);
            }
        }
        for (Path folder : folders) {
            roots.add(afterLastFolder++, rootAt(folder, location));
        }
        // Builds add resources to a module with --patch-module. Nothing lists those folders, and they come first.
        for (Path patch : patches) {
            roots.add(0, rootAt(patch, location));
        }
        return roots;
    }

    /** A key that sorts the module path, which the JVM shuffles at each start. The classpath stays as it is, after it. */
    private static String orderOf(String address) {
        for (char position = 0; position < MODULE_PATH.length; position++) {
            String entry = StringUtils.cleanPath(new File(MODULE_PATH[position]).getAbsolutePath() + "/");
            if (StringUtils.cleanPath(address.replace('!', '/')).contains(entry)) {
                return position + address;
            }
        }
        return "\uFFFF";
    }

    private static boolean isWanted(Location location, String path) {
        return location.identify(path) != null || UnreadFiles.isSuspect(location, path);
    }

    private List<Resource> search(String folder, Location location, boolean byPattern) throws IOException {
        List<Resource> found = new ArrayList<>();
        try {
            if (byPattern) {
                // On the classpath and in jars, Spring walks the whole folder anyway. Elsewhere, ** may cost more.
                boolean all = UnreadFiles.searchesSubfolders(location)
                        && (location.classpath || folder.startsWith(ResourceUtils.JAR_URL_PREFIX));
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

    private List<Path> classpathFolders() throws IOException {
        ClassLoader loader = requireNonNullElse(resolver.getClassLoader(), ClassLoader.getSystemClassLoader());
        SortedMap<String, Path> modules = new TreeMap<>();
        // A class loader doesn't list the folders on the module path.
        for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
            URI place = module.reference().location().orElse(null);
            if (place != null && "file".equals(place.getScheme()) && Files.isDirectory(Path.of(place))) {
                modules.put(orderOf(place.getPath()), Path.of(place).normalize());
            }
        }
        Set<Path> folders = new LinkedHashSet<>(modules.values());
        for (URL url : Collections.list(loader.getResources(""))) {
            if (ResourceUtils.URL_PROTOCOL_FILE.equals(url.getProtocol())) {
                folders.add(ResourceUtils.getFile(url).toPath().toAbsolutePath().normalize());
            }
        }
        return List.copyOf(folders);
    }

    private static @Nullable Path folderOf(Resource resource, List<Path> folders, Location location)
            throws IOException {
        if (!resource.isFile()) {
            return null;
        }
        // Compare strings: Spring can't convert every path to a URI, and the JDK can't convert every name to a Path.
        String file;
        try {
            file = StringUtils.cleanPath(resource.getFile().getAbsolutePath());
        } catch (UnsupportedOperationException e) {
            return null; // Another file system, as in a native image, is treated like a jar.
        }
        return folders.stream()
                .filter(folder -> file.startsWith(StringUtils.cleanPath(folder + "/" + location.folder)))
                .max(Comparator.comparingInt(Path::getNameCount))
                .orElse(null);
    }

    private SearchRoot rootAt(Path root, Location location) {
        return followSources ? SourceFolder.of(root, location.folder) : new Folder(root.resolve(location.folder));
    }

    /** A resource's path below the location's fixed folder. It is empty for a folder. */
    private String pathOf(Resource resource, Location location) throws IOException {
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
