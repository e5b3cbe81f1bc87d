package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;
import static org.springframework.util.StringUtils.cleanPath;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.wording.Quotes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** The files of every location at one moment. A scan does not read their content. */
public final class Scan {

    final long takenAt = System.currentTimeMillis();
    final List<FoundFile> files = new ArrayList<>();
    private final List<List<FoundFile>> byLocation = new ArrayList<>();
    private final Map<Location, List<FoundFile>> suspects = new LinkedHashMap<>();
    private final List<String> errors = new ArrayList<>();

    /** Why a folder couldn't be listed, if one couldn't. */
    @Nullable
    String listingFailure;

    /** Leaves out the files that belong to one of the tenants, if there are any. */
    Scan(Map<Location, List<SearchRoot>> locations, @Nullable TenantFolders tenants) {
        for (Location location : locations.keySet()) {
            List<SearchRoot> roots = requireNonNull(locations.get(location));
            List<FoundFile> matched = new ArrayList<>();
            List<FoundFile> unmatched = new ArrayList<>();
            try {
                for (int i = 0; i < roots.size(); i++) {
                    for (FoundFile file : roots.get(i).list(location, i)) {
                        if (tenants == null || !tenants.holds(file)) {
                            (file.isSuspect() ? unmatched : matched).add(file);
                        }
                    }
                }
                if (matched.isEmpty() && !location.optional) {
                    String skipped = " These files are there, but don't match: "
                            + Quotes.some(unmatched, FoundFile::path, 10) + ".";
                    errors.add("The location '" + location + "' matches no file" + where(location, roots) + "."
                            + (unmatched.isEmpty() ? "" : skipped));
                }
            } catch (IOException e) {
                listingFailure = e.toString();
                errors.add("The location '" + location + "' can't be listed: " + e + ".");
            }
            List<FoundFile> visible = location.visible(matched);
            byLocation.add(visible);
            files.addAll(visible);
            if (!unmatched.isEmpty()) {
                suspects.put(location, unmatched);
            }
        }
    }

    private static String where(Location location, List<SearchRoot> roots) {
        if (location.classpath) {
            return " on the classpath";
        }
        return roots.get(0) instanceof Folder folder ? " in " + folder.path().normalize() : "";
    }

    /** Each location's files. Throws if a location can't be listed, or if a required location has no files. */
    List<List<FoundFile>> requireFiles() {
        if (!errors.isEmpty()) {
            throw new TextCatalogException(
                    String.join("\n", errors),
                    "Correct textcat.locations, or put optional: before a location that may be empty. A folder needs a"
                            + " trailing /, and a path on disk needs file: before it.");
        }
        return byLocation;
    }

    /** A hint for each file that was probably meant to be read, and that no location matches. */
    List<Problem> unread() {
        if (suspects.isEmpty()) {
            return List.of();
        }
        Set<String> seen = files.stream().map(file -> cleanPath(file.address())).collect(Collectors.toSet());
        List<Problem> hints = new ArrayList<>();
        suspects.forEach((location, unmatched) -> unmatched.stream()
                .filter(file -> seen.add(cleanPath(file.address())))
                .forEach(file -> UnreadFiles.hint(location, file).ifPresent(hints::add)));
        return hints;
    }

    /** The paths of the files created, changed or deleted since an earlier scan. */
    public List<String> changedSince(Scan earlier) {
        Set<FoundFile> unchanged = new HashSet<>(earlier.files);
        unchanged.retainAll(new HashSet<>(files));
        return Stream.concat(files.stream(), earlier.files.stream())
                .filter(file -> !unchanged.contains(file))
                .map(FoundFile::path)
                .distinct()
                .toList();
    }

    public Set<Path> folders() {
        return files.stream().flatMap(file -> Stream.ofNullable(file.folder())).collect(Collectors.toSet());
    }

    /** Describes the files that aren't on disk, jar by jar. An edit to one of those isn't noticed. */
    public List<String> unwatched() {
        Map<String, List<String>> byJar = new LinkedHashMap<>();
        List<String> described = new ArrayList<>();
        for (FoundFile file : files) {
            int jarEnd = file.address().lastIndexOf(ResourceUtils.JAR_URL_SEPARATOR);
            if (file.folder() == null && jarEnd < 0) {
                described.add(file.address());
            } else if (file.folder() == null) {
                String jar = file.address().substring(0, jarEnd).replaceFirst("(/!|!/)\\w+-INF/classes/?$", "");
                byJar.computeIfAbsent(jar, name -> new ArrayList<>()).add(file.path());
            }
        }
        byJar.forEach((jar, paths) -> described.add(StringUtils.getFilename(jar) + " (" + Quotes.some(paths, 3) + ")"));
        return described;
    }

    public boolean sameAs(Scan other) {
        return byLocation.equals(other.byLocation) && suspects.equals(other.suspects) && errors.equals(other.errors);
    }

    /** Whether any later edit is sure to show in a later scan. */
    public boolean isReliable() {
        return files.stream().allMatch(file -> file.stamp().isReliableAt(takenAt));
    }

    /** Whether a file was deleted or emptied since an earlier scan, which can mean that a save is in progress. */
    public boolean hasLostSince(Scan earlier) {
        return !nonEmptyFiles().containsAll(earlier.nonEmptyFiles());
    }

    private Set<String> nonEmptyFiles() {
        return files.stream()
                .filter(file -> file.stamp().size() > 0)
                .map(FoundFile::address)
                .collect(Collectors.toSet());
    }
}
