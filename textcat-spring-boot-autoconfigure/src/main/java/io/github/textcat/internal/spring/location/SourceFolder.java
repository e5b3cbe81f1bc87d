package io.github.textcat.internal.spring.location;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads a build's source folder in place of its output, which is a folder or a jar. A file that is only in the output
 * counts as generated.
 *
 * @param replaced every path that has ever been in the sources, so that a stale copy can't replace a deleted file
 */
record SourceFolder(Folder source, SearchRoot output, Set<String> replaced) implements SearchRoot {

    // Static, so that a deleted file stays deleted when DevTools restarts the application.
    private static final Map<Path, Set<String>> REPLACED_BY_SOURCE = new ConcurrentHashMap<>();

    static SourceFolder ofFolder(Path source, Path output) {
        Set<String> replaced = replacedBy(source);
        return new SourceFolder(new Folder(source), new Folder(output, replaced), replaced);
    }

    static SourceFolder over(Path source, SearchRoot output) {
        return new SourceFolder(new Folder(source), output, replacedBy(source));
    }

    private static Set<String> replacedBy(Path source) {
        return REPLACED_BY_SOURCE.computeIfAbsent(source, folder -> ConcurrentHashMap.newKeySet());
    }

    @Override
    public Optional<Path> folder() {
        return Files.isDirectory(source.path())
                ? source.folder()
                : output.folder().filter(Files::isDirectory).or(source::folder);
    }

    @Override
    public List<FoundFile> list(Location location, int position) throws IOException {
        List<FoundFile> found = new ArrayList<>(source.list(location, position));
        found.stream().filter(file -> !file.isSuspect()).forEach(file -> replaced.add(file.path()));
        // Ignore unmatched files in the output: they are copies, and may be stale.
        output.list(location, position).stream()
                .filter(file -> !file.isSuspect() && !replaced.contains(file.path()))
                .forEach(found::add);
        return found;
    }

    @Override
    public Map<String, SearchRoot> subfolders() throws IOException {
        Map<String, SearchRoot> built = output.subfolders();
        Set<String> names = new HashSet<>(built.keySet());
        names.addAll(source.subfolders().keySet());
        Map<String, SearchRoot> found = new HashMap<>();
        for (String name : names) {
            found.put(
                    name,
                    over(FileNames.resolve(source.path(), name), built.getOrDefault(name, new Fixed(new TreeMap<>()))));
        }
        return found;
    }
}
