package io.github.textcat.spring.location;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A build's output folder, read from the sources that it was copied from. Files with no source were generated. */
final class SourceFolder implements Root {

    private static final Map<String, String> SOURCE_OF_OUTPUT = Map.of(
            "target/classes", "src/main/resources",
            "target/test-classes", "src/test/resources",
            "build/resources/main", "src/main/resources",
            "build/resources/test", "src/test/resources");

    // Never forgotten, so that a deleted source doesn't give way to its stale copy.
    private final Set<String> sourced = ConcurrentHashMap.newKeySet();
    private final Folder source;
    private final Folder generated;

    private SourceFolder(Path source, Path output) {
        this.source = new Folder(source);
        this.generated = new Folder(output, path -> !sourced.contains(path));
    }

    /** The root to read for a folder below a classpath root, which is that folder itself in an unknown layout. */
    static Root of(Path classpathRoot, String folder) {
        for (Map.Entry<String, String> layout : SOURCE_OF_OUTPUT.entrySet()) {
            if (classpathRoot.endsWith(layout.getKey())) {
                String up = "../".repeat(Path.of(layout.getKey()).getNameCount());
                Path sources = classpathRoot.resolve(up + layout.getValue()).normalize();
                return new SourceFolder(sources.resolve(folder), classpathRoot.resolve(folder));
            }
        }
        return new Folder(classpathRoot.resolve(folder));
    }

    @Override
    public void list(Location location, int position, List<FoundFile> into) throws IOException {
        int start = into.size();
        source.list(location, position, into);
        into.subList(start, into.size()).forEach(file -> sourced.add(file.path()));
        generated.list(location, position, into);
    }
}
