package io.github.textcat.spring.location;

import io.github.textcat.ReadOptions;
import io.github.textcat.catalog.CatalogFile;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.format.CatalogReader;
import io.github.textcat.format.ParsedFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ResourceLoader;

/** Scans the locations and reads what it finds. It reads a file again only if that file may have changed. */
public final class CatalogLoader {

    private final Map<Location, List<SearchRoot>> roots = new LinkedHashMap<>();
    private final ReadOptions options;
    private final Locale defaultLocale;
    private final Map<String, Reading> readings = new HashMap<>();

    /** Creates a loader. With {@code followSources}, a build's output folders give way to its source folders. */
    public CatalogLoader(
            List<Location> locations,
            ResourceLoader resources,
            boolean followSources,
            ReadOptions options,
            Locale defaultLocale) {
        RootFinder finder = new RootFinder(resources, followSources);
        locations.forEach(location -> roots.put(location, finder.find(location)));
        this.options = options;
        this.defaultLocale = defaultLocale;
    }

    public Scan scan() {
        return new Scan(roots);
    }

    public synchronized Snapshot load(Scan scan) {
        List<CatalogFile> files = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (Naming.Named named : Naming.name(scan.requireFiles(), defaultLocale)) {
            String key = named.file().identity() + named.file().address();
            Reading reading = read(named, readings.get(key), scan.takenAt());
            readings.put(key, reading);
            used.add(key);
            files.add(reading.file());
        }
        readings.keySet().retainAll(used);
        return new Snapshot(files, defaultLocale);
    }

    private Reading read(Naming.Named named, @Nullable Reading last, long now) {
        FileStamp stamp = named.file().stamp();
        ParsedFile parsed = last != null && last.holds(stamp, named.source())
                ? last.file().parsed()
                : new CatalogReader(named.source(), options).read(named.file().content());
        boolean same = last != null
                && last.file().placement().equals(named.placement())
                && last.file().parsed().equals(parsed);
        CatalogFile file = last != null && same ? last.file() : new CatalogFile(named.placement(), parsed);
        return new Reading(file, stamp, stamp.isReliableAt(now));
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

    private record Reading(CatalogFile file, FileStamp stamp, boolean reliable) {

        boolean holds(FileStamp current, String source) {
            return reliable && stamp.equals(current) && file.parsed().source().equals(source);
        }
    }
}
