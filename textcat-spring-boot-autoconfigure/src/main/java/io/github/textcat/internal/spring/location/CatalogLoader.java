package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;

import io.github.textcat.ReadOptions;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Placement;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.CatalogNames;
import io.github.textcat.internal.naming.LocaleTags;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.core.io.ResourceLoader;

/** Scans the locations and reads what it finds. It reads a file again only if that file may have changed. */
public final class CatalogLoader {

    private final Map<Location, List<SearchRoot>> roots = new LinkedHashMap<>();
    private final ReadOptions options;
    private final Locale defaultLocale;
    private final LocaleTags tags;
    private final Map<String, Reading> readings = new HashMap<>();

    private Map<List<String>, CatalogFile> placed = Map.of();

    /** Creates a loader. With {@code followSources}, a build's output folders give way to its source folders. */
    public CatalogLoader(
            List<Location> locations,
            ResourceLoader resources,
            boolean followSources,
            ReadOptions options,
            Locale defaultLocale,
            LocaleTags tags) {
        this.tags = tags;
        RootFinder finder = new RootFinder(resources, followSources);
        locations.forEach(location -> roots.put(location, finder.find(location)));
        this.options = options;
        this.defaultLocale = defaultLocale;
    }

    public Scan scan() {
        return new Scan(roots);
    }

    public synchronized Snapshot load(Scan scan) {
        List<List<FoundFile>> byLocation = scan.requireFiles();
        List<FoundFile> all = byLocation.stream().flatMap(List::stream).toList();
        Map<String, Set<String>> addressesByPath = all.stream()
                .collect(Collectors.groupingBy(
                        FoundFile::path, Collectors.mapping(FoundFile::address, Collectors.toSet())));
        Map<CatalogAndLocale, List<ParsedFile>> found = new HashMap<>();
        IdentityHashMap<FoundFile, ParsedFile> parsed = new IdentityHashMap<>();
        for (FoundFile file : all) {
            // Messages call a file by its short path, unless another has the same.
            String source = requireNonNull(addressesByPath.get(file.path())).size() == 1 ? file.path() : file.address();
            parsed.put(file, read(file, source, scan.takenAt()));
            found.computeIfAbsent(file.identity(), name -> new ArrayList<>()).add(parsed.get(file));
        }
        readings.keySet().retainAll(all.stream().map(CatalogLoader::keyOf).collect(Collectors.toSet()));
        CatalogNames names = new CatalogNames(found, tags, defaultLocale);
        // A file that two locations match belongs to the later, which is how naming a file again makes it win.
        Map<List<String>, CatalogFile> files = new LinkedHashMap<>();
        for (int location = 0; location < byLocation.size(); location++) {
            for (FoundFile file : byLocation.get(location)) {
                Placement placement =
                        Placement.of(file.identity(), names, location, file.root(), file.address(), file.isInLibrary());
                files.put(
                        List.of(placement.catalog(), file.address()),
                        place(placement, requireNonNull(parsed.get(file))));
            }
        }
        placed = files;
        return new Snapshot(List.copyOf(files.values()), scan.unread(), defaultLocale);
    }

    private ParsedFile read(FoundFile file, String source, long now) {
        Reading last = readings.get(keyOf(file));
        ParsedFile parsed = last != null && last.holds(file.stamp(), source)
                ? last.parsed()
                : new CatalogReader(source, options).read(file.content());
        // The earlier reading, if it is equal, so that the texts aren't held twice.
        parsed = last != null && last.parsed().equals(parsed) ? last.parsed() : parsed;
        readings.put(keyOf(file), new Reading(parsed, file.stamp(), file.stamp().isReliableAt(now)));
        return parsed;
    }

    private static String keyOf(FoundFile file) {
        return file.path() + "\0" + file.address();
    }

    private CatalogFile place(Placement placement, ParsedFile parsed) {
        CatalogFile last = placed.get(List.of(placement.catalog(), placement.address()));
        return last != null
                        && last.placement().equals(placement)
                        && last.parsed().equals(parsed)
                ? last
                : new CatalogFile(placement, parsed);
    }

    public LocaleTags tags() {
        return tags;
    }

    /** The folders in which edits count: those that exist, if any do. With jars alone there are none. */
    public List<Path> folders() {
        List<Path> all = roots.values().stream()
                .flatMap(List::stream)
                .flatMap(root -> root.folder().stream())
                .map(Path::normalize)
                .distinct()
                .toList();
        List<Path> present = all.stream().filter(Files::isDirectory).toList();
        return present.isEmpty() ? all : present;
    }

    /** Whether a file is a catalog's, or would be if it existed. Its name is its path below a classpath root. */
    public boolean covers(Path file, String name) {
        Path absolute = file.toAbsolutePath().normalize();
        return roots.entrySet().stream()
                .anyMatch(entry -> entry.getKey().coversClasspath(name)
                        || entry.getValue().stream()
                                .anyMatch(root ->
                                        root instanceof Folder folder && folder.covers(entry.getKey(), absolute)));
    }

    public List<Location> locations() {
        return List.copyOf(roots.keySet());
    }

    private record Reading(ParsedFile parsed, FileStamp stamp, boolean reliable) {
        boolean holds(FileStamp current, String source) {
            return reliable && stamp.equals(current) && parsed.source().equals(source);
        }
    }
}
