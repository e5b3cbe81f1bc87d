package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;

import io.github.textcat.ReadOptions;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.FilePlacer;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.LocaleTags;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;

/** Scans the locations and reads their files. A file is read again only if it may have changed. */
public final class CatalogLoader {

    private final Map<Location, List<SearchRoot>> roots = new LinkedHashMap<>();
    private final ReadOptions options;
    private final Locale defaultLocale;
    private final LocaleTags tags;
    private final @Nullable TenantFolders tenants;
    private final Map<String, CachedFile> cache = new HashMap<>();

    private List<CatalogFile> placed = List.of();

    /** With {@code followSources}, files are read from a build's source folders instead of its output folders. */
    public CatalogLoader(
            List<Location> locations,
            @Nullable String tenantsFolder,
            ResourceLoader resources,
            boolean followSources,
            ReadOptions options,
            Locale defaultLocale,
            LocaleTags tags) {
        this.tags = tags;
        this.options = options;
        this.defaultLocale = defaultLocale;
        ResourceSearch search = new ResourceSearch(new JarAwareResolver(resources));
        for (Location location : locations) {
            roots.put(location, findRoots(location, search, followSources));
        }
        this.tenants = tenantsFolder == null
                ? null
                : new TenantFolders(
                        tenantsFolder, location -> findRoots(location, search, followSources), options, tags);
    }

    private List<SearchRoot> findRoots(Location location, ResourceSearch search, boolean followSources) {
        try {
            if (location.classpath) {
                return new ClasspathRoots(search, location).find(followSources);
            } else if (location.folder.startsWith(ResourceUtils.FILE_URL_PREFIX)) {
                return List.of(new Folder(location.folderOnDisk()));
            } else if (location.isInJar()) {
                return List.of(new SearchRoot.Fixed(search.byPath(location, UnaryOperator.identity())));
            }
            return List.of(new RemoteFiles(search, location, options));
        } catch (IOException | InvalidPathException e) {
            throw location.searchFailure(e);
        }
    }

    public Scan scan() {
        return new Scan(roots, tenants);
    }

    /** Null without {@code textcat.tenants}. */
    public @Nullable TenantFolders tenants() {
        return tenants;
    }

    /** Reads the files of locations such as {@code https:} again, for the scans that follow. */
    public void renewRemoteFiles() throws InterruptedException {
        List<RemoteFiles> remote = new ArrayList<>();
        for (List<SearchRoot> ofLocation : roots.values()) {
            for (SearchRoot root : ofLocation) {
                if (root instanceof RemoteFiles files) {
                    remote.add(files);
                }
            }
        }
        RemoteFiles.renew(remote);
    }

    public synchronized Snapshot load(Scan scan) {
        List<List<FoundFile>> byLocation = scan.requireFiles();
        List<FoundFile> all = scan.files;
        if (all.isEmpty()) {
            return new Snapshot(List.of(), scan.unread(), defaultLocale);
        }
        Map<String, Set<String>> addressesByPath = all.stream()
                .collect(Collectors.groupingBy(
                        FoundFile::path, Collectors.mapping(FoundFile::address, Collectors.toSet())));
        List<UnplacedFile> files = new ArrayList<>();
        for (int location = 0; location < byLocation.size(); location++) {
            for (FoundFile file : byLocation.get(location)) {
                // Messages use a file's short path, unless another file has the same path.
                String source =
                        requireNonNull(addressesByPath.get(file.path())).size() == 1 ? file.path() : file.address();
                ParsedFile parsed = read(file, source, scan.takenAt);
                files.add(new UnplacedFile(
                        file.identity(), location, file.root(), file.address(), file.isInLibrary(), parsed));
            }
        }
        cache.keySet().retainAll(all.stream().map(CatalogLoader::keyOf).collect(Collectors.toSet()));
        placed = new FilePlacer(tags, defaultLocale).place(files, catalog -> List.of(), placed);
        return new Snapshot(placed, scan.unread(), defaultLocale);
    }

    private ParsedFile read(FoundFile file, String source, long now) {
        CachedFile last = cache.get(keyOf(file));
        ParsedFile parsed = last != null && last.isCurrent(file.stamp(), source)
                ? last.parsed()
                : new CatalogReader(source, options).read(file.content()::getInputStream);
        // Reuse an equal earlier result, so that the texts are not in memory twice.
        parsed = last != null && last.parsed().equals(parsed) ? last.parsed() : parsed;
        cache.put(keyOf(file), new CachedFile(parsed, file.stamp(), file.stamp().isReliableAt(now)));
        return parsed;
    }

    private static String keyOf(FoundFile file) {
        return file.path() + "\0" + file.address();
    }

    /** The folders in which catalogs can be edited or created. Some may not exist yet. */
    public List<Path> folders() {
        Stream<Path> shared = roots.values().stream().flatMap(List::stream).flatMap(root -> root.folder().stream());
        return Stream.concat(shared, tenants == null ? Stream.empty() : tenants.folders().stream())
                .map(Path::normalize)
                .distinct()
                .toList();
    }

    /** Whether a location matches the file, which need not exist. {@code name} is its path below a classpath root. */
    public boolean covers(Path file, String name) {
        if (tenants != null && tenants.location.coversClasspath(name)) {
            return true;
        }
        Path absolute = file.toAbsolutePath().normalize();
        return roots.keySet().stream()
                .anyMatch(location -> location.coversClasspath(name)
                        || requireNonNull(roots.get(location)).stream()
                                .anyMatch(root -> root instanceof Folder folder && folder.covers(location, absolute)));
    }

    /** The patterns of the files that may be read from the classpath. */
    public List<String> classpathPatterns() {
        Stream<Location> all = Stream.concat(
                roots.keySet().stream(), Stream.ofNullable(tenants).map(folders -> folders.location));
        return all.flatMap(location -> location.classpathPattern().stream()).toList();
    }

    public List<Location> locations() {
        return List.copyOf(roots.keySet());
    }

    private record CachedFile(ParsedFile parsed, FileStamp stamp, boolean reliable) {
        boolean isCurrent(FileStamp current, String source) {
            return reliable && stamp.equals(current) && parsed.source().equals(source);
        }
    }
}
