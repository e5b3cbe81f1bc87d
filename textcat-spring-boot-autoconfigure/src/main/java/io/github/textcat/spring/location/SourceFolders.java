package io.github.textcat.spring.location;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows a build's output folder back to the sources that it was copied from. */
final class SourceFolders {

    private static final Map<String, String> SOURCE_OF_OUTPUT = Map.of(
            "target/classes", "src/main/resources",
            "target/test-classes", "src/test/resources",
            "build/resources/main", "src/main/resources",
            "build/resources/test", "src/test/resources");

    private SourceFolders() {}

    /** The root to read in place of a classpath folder. */
    static Root follow(Path output, Location location) throws IOException {
        Folder built = new Folder(output.resolve(location.folder()));
        Path sources = sourcesOf(output);
        if (sources == null) {
            return built;
        }
        Folder source = new Folder(sources.resolve(location.folder()));
        // Files with no source were generated, and stay. The rest must vanish when their source is deleted.
        Set<String> generated = paths(built, location);
        generated.removeAll(paths(source, location));
        if (generated.isEmpty()) {
            return source;
        }
        Folder rest = new Folder(
                built.path(),
                path -> generated.contains(path) && !Files.exists(source.path().resolve(path)));
        return (same, position, into) -> {
            source.list(same, position, into);
            rest.list(same, position, into);
        };
    }

    private static @Nullable Path sourcesOf(Path output) {
        for (Map.Entry<String, String> layout : SOURCE_OF_OUTPUT.entrySet()) {
            if (output.endsWith(layout.getKey())) {
                String up = "../".repeat(Path.of(layout.getKey()).getNameCount());
                return output.resolve(up + layout.getValue()).normalize();
            }
        }
        return null;
    }

    private static Set<String> paths(Folder folder, Location location) throws IOException {
        List<FoundFile> files = new ArrayList<>();
        folder.list(location, 0, files);
        return files.stream().map(FoundFile::path).collect(Collectors.toCollection(HashSet::new));
    }
}
