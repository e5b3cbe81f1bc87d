package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** A folder or a jar on the classpath. */
final class ClasspathItem {

    private static final String ON_DISK = "jar:file:";

    final boolean isJar;
    /** What a location matches in a jar. A folder is listed at each scan instead. */
    final SortedMap<String, Resource> files = new TreeMap<>();
    // Null for a nested jar, and for anything else that isn't a file of its own.
    private final @Nullable File file;

    private ClasspathItem(boolean isJar, @Nullable File file) {
        this.isJar = isJar;
        this.file = file;
    }

    static ClasspathItem folder(Path path) {
        return new ClasspathItem(false, path.toFile());
    }

    /** Takes the address of anything in the jar. */
    static ClasspathItem jarAt(String address) {
        int end = address.indexOf(ResourceUtils.JAR_URL_SEPARATOR);
        if (!address.startsWith(ON_DISK) || end < 0 || end != address.lastIndexOf(ResourceUtils.JAR_URL_SEPARATOR)) {
            return new ClasspathItem(true, null);
        }
        String path = StringUtils.cleanPath(address.substring(ON_DISK.length(), end));
        return new ClasspathItem(true, new File(path).getAbsoluteFile());
    }

    boolean isSameFileAs(ClasspathItem other) {
        return file != null && file.equals(other.file);
    }

    /** The resources folder that it is built from, if that is known. */
    @Nullable
    Path sources() {
        if (file == null) {
            return null;
        }
        return isJar ? BuildLayout.sourcesOfJar(file.toPath()) : BuildLayout.sourcesOfFolder(file.toPath());
    }

    /** Its files below a folder, read from the sources if those are given. */
    SearchRoot open(String folder, @Nullable Path sources) {
        if (isJar) {
            SearchRoot jar = new SearchRoot.Fixed(files);
            return sources == null ? jar : SourceFolder.over(sources.resolve(folder), jar);
        }
        Path output = requireNonNull(file).toPath().resolve(folder);
        return sources == null ? new Folder(output) : SourceFolder.ofFolder(sources.resolve(folder), output);
    }
}
