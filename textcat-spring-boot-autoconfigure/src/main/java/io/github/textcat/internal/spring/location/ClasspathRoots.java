package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNullElse;
import static org.springframework.core.io.support.ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/**
 * Finds one location's folders and jars on the classpath, in order. Spring lists only what is there now, so the folders
 * and jars that have no match are added from the class loader: a first catalog may yet appear in their sources.
 */
final class ClasspathRoots {

    private final ResourceSearch search;
    private final Location location;
    private final ClassLoader loader;
    private final @Nullable ModulePath modulePath;
    private final List<ClasspathItem> roots = new ArrayList<>();

    ClasspathRoots(ResourceSearch search, Location location) {
        this.search = search;
        this.location = location;
        String modules = System.getProperty("jdk.module.path");
        this.modulePath = modules == null ? null : new ModulePath(modules);
        this.loader = requireNonNullElse(search.resolver().getClassLoader(), ClassLoader.getSystemClassLoader());
    }

    List<SearchRoot> find(boolean followSources) throws IOException {
        List<Path> folders = classpathFolders();
        addMatches(folders);
        // A packaged application must not read the sources that happen to lie beside its jar.
        boolean followJars = followSources && folders.stream().anyMatch(BuildLayout::isOutput);
        if (followJars) {
            addModulesJars();
        }
        Set<Path> followed = new HashSet<>();
        List<SearchRoot> found = new ArrayList<>();
        for (ClasspathItem root : roots) {
            Path sources = (root.isJar ? followJars : followSources) ? root.sources() : null;
            // A build may copy other jars beside its own.
            found.add(root.open(location.folder, sources != null && followed.add(sources) ? sources : null));
        }
        return found;
    }

    private void addMatches(List<Path> allFolders) throws IOException {
        Deque<Path> folders = new ArrayDeque<>(allFolders);
        Map<String, ClasspathItem> jars = new HashMap<>();
        Set<Path> patches = new TreeSet<>();
        int afterLastFolder = 0;
        List<Resource> found = search.search(CLASSPATH_ALL_URL_PREFIX + location.folder, location, true);
        if (modulePath != null) {
            modulePath.sort(found);
        }
        for (Resource resource : found) {
            Path folder = folderOf(resource, allFolders);
            while (folder != null && folders.contains(folder)) {
                roots.add(ClasspathItem.folder(folders.remove()));
                afterLastFolder = roots.size();
            }
            String path = folder == null ? search.pathOf(resource, location) : "";
            if (folder != null || !ResourceSearch.isWanted(location, path) || !resource.isReadable()) {
                continue;
            }
            if (modulePath != null && resource.isFile()) {
                String file = resource.getFile().getPath();
                patches.add(Path.of(file.substring(0, file.length() - (location.folder + path).length())));
            } else {
                String address = SearchRoot.Fixed.addressOf(resource);
                ClasspathItem jar = jars.computeIfAbsent(
                        address.substring(0, address.length() - path.length()), ClasspathItem::jarAt);
                if (jar.files.isEmpty()) {
                    roots.add(jar);
                }
                jar.files.putIfAbsent(path, resource);
            }
        }
        for (Path folder : folders) {
            roots.add(afterLastFolder++, ClasspathItem.folder(folder));
        }
        // Builds add resources to a module with --patch-module. Nothing lists those folders, and they come first.
        for (Path patch : patches) {
            roots.add(0, ClasspathItem.folder(patch));
        }
    }

    /** Adds each jar that a module has built and that has no match, before the next jar on the classpath that has one. */
    private void addModulesJars() throws IOException {
        List<URL> manifests = Collections.list(loader.getResources(JarFile.MANIFEST_NAME));
        Collections.reverse(manifests);
        int next = roots.size();
        for (URL manifest : manifests) {
            ClasspathItem jar = ClasspathItem.jarAt(SearchRoot.Fixed.addressOf(new UrlResource(manifest)));
            int position = positionOf(jar);
            if (position >= 0) {
                next = position;
            } else if (jar.sources() != null) {
                roots.add(next, jar);
            }
        }
    }

    private int positionOf(ClasspathItem jar) {
        for (int i = 0; i < roots.size(); i++) {
            if (jar.isSameFileAs(roots.get(i))) {
                return i;
            }
        }
        return -1;
    }

    private List<Path> classpathFolders() throws IOException {
        Set<Path> folders = new LinkedHashSet<>(modulePath == null ? List.of() : modulePath.folders());
        for (URL url : Collections.list(loader.getResources(""))) {
            if (ResourceUtils.URL_PROTOCOL_FILE.equals(url.getProtocol())) {
                folders.add(ResourceUtils.getFile(url).toPath().toAbsolutePath().normalize());
            }
        }
        return List.copyOf(folders);
    }

    private @Nullable Path folderOf(Resource resource, List<Path> folders) throws IOException {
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
}
