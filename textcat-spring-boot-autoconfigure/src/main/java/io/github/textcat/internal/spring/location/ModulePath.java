package io.github.textcat.internal.spring.location;

import java.io.File;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** The order of the module path, which the JVM shuffles at each start. */
final class ModulePath {

    private final List<Path> entries = new ArrayList<>();
    // Where the modules are. A jar below an entry of the module path needn't be one of them.
    private final List<Path> modules = new ArrayList<>();

    ModulePath(String property) {
        for (String entry : StringUtils.tokenizeToStringArray(property, File.pathSeparator)) {
            entries.add(Path.of(entry).toAbsolutePath().normalize());
        }
        for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
            URI place = module.reference().location().orElse(null);
            if (place != null && "file".equals(place.getScheme())) {
                modules.add(Path.of(place).normalize());
            }
        }
        modules.sort(Comparator.comparingInt(this::positionOf).thenComparing(Comparator.naturalOrder()));
    }

    /** An entry is a module, or a folder of modules. */
    private int positionOf(Path module) {
        int position = entries.indexOf(module);
        return position >= 0 ? position : entries.indexOf(module.getParent());
    }

    /** The modules that are folders, in order. A class loader doesn't list them. */
    List<Path> folders() {
        return modules.stream().filter(Files::isDirectory).toList();
    }

    /** Puts the modules' resources in order. Those on the classpath come after them, in the order that they had. */
    void sort(List<Resource> resources) {
        resources.sort(Comparator.comparingInt(this::rankOf));
    }

    private int rankOf(Resource resource) {
        String address = SearchRoot.Fixed.addressOf(resource);
        String path = StringUtils.cleanPath(
                address.replaceFirst("^(jar:)?file:/+", "/").replace("!/", "/"));
        for (int rank = 0; rank < modules.size(); rank++) {
            String module = StringUtils.cleanPath(modules.get(rank) + "/");
            // On Windows, only the address has a slash before the drive.
            if (path.startsWith(module) || path.startsWith("/" + module)) {
                return rank;
            }
        }
        return modules.size();
    }
}
