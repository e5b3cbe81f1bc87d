package io.github.textcat.internal.spring.location;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a build's source folder in place of its output folder. Output files with no source count as generated.
 *
 * @param generated skips every path that has ever been in the sources, so that a stale copy can't replace a deleted file
 */
record SourceFolder(Folder source, Folder generated) implements SearchRoot {

    private static final String MAIN = "src/main/resources";
    private static final String TEST = "src/test/resources";
    // The layouts of Maven, Gradle, Eclipse and IntelliJ.
    private static final Map<String, String> SOURCE_OF_OUTPUT = Map.of(
            "target/classes", MAIN,
            "target/test-classes", TEST,
            "build/resources/main", MAIN,
            "build/resources/test", TEST,
            "bin/main", MAIN,
            "bin/test", TEST,
            "out/production", MAIN,
            "out/test", TEST);

    /** The root for a folder below a classpath root. If the build layout is unknown, the folder itself is used. */
    static SearchRoot of(Path classpathRoot, String folder) {
        Path sources = sourcesOf(classpathRoot);
        Path parent = classpathRoot.getParent();
        // IntelliJ adds a level: "resources" beside "classes", or else each module's name.
        if (sources == null
                && parent != null
                && parent.resolve("..").normalize().endsWith("out")
                && !classpathRoot.endsWith("classes")) {
            sources = sourcesOf(parent);
            Path module = parent.resolve("../..")
                    .resolve(classpathRoot.getFileName())
                    .resolve(parent.endsWith("test") ? TEST : MAIN)
                    .normalize();
            sources = sources != null && Files.isDirectory(module) ? module : sources;
        }
        Path output = classpathRoot.resolve(folder);
        return sources == null
                ? new Folder(output)
                : new SourceFolder(new Folder(sources.resolve(folder)), new Folder(output));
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

    @Override
    public Optional<Path> folder() {
        return Files.isDirectory(source.path()) || !Files.isDirectory(generated.path())
                ? source.folder()
                : generated.folder();
    }

    @Override
    public List<FoundFile> list(Location location, int position) throws IOException {
        List<FoundFile> found = new ArrayList<>(source.list(location, position));
        found.stream()
                .filter(file -> !file.isSuspect())
                .forEach(file -> generated.skipped().add(file.path()));
        // Ignore unmatched files in the output folder: they are copies, and may be stale.
        generated.list(location, position).stream()
                .filter(file -> !file.isSuspect())
                .forEach(found::add);
        return found;
    }
}
