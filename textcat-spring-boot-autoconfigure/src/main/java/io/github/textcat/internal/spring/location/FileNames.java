package io.github.textcat.internal.spring.location;

import io.github.textcat.internal.value.Escapers;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.springframework.util.StringUtils;

/**
 * Reads file names as UTF-8. With {@code LC_ALL=C}, as in many containers, the JDK can't convert a name such as "müller"
 * to or from a string. A path's URI has the bytes whatever the locale is.
 */
final class FileNames {
    /** Stands for bytes that couldn't be decoded. */
    static final char UNDECODED = '\uFFFD';

    private FileNames() {}

    static String of(Path file) {
        String name = file.getFileName().toString();
        if (name.indexOf(UNDECODED) < 0) {
            return name;
        }
        String path = StringUtils.trimTrailingCharacter(file.toUri().getPath(), '/');
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            return Path.of(
                    URI.create(StringUtils.trimTrailingCharacter(folder.toUri().toString(), '/') + "/" + encode(name)));
        }
    }

    /** Encodes a relative path for a URL. */
    static String encode(String path) {
        return Escapers.url(path).replace("%2F", "/");
    }
}
