package io.github.textcat.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Tells whether a file that isn't read was probably meant to be a catalog. */
public final class CatalogSigns {

    private static final int SAMPLE_BYTES = 8192;
    // Editors' temporary files, and files that are clearly not catalogs.
    private static final Pattern IGNORED = Pattern.compile(
            "(?i)(?:.*/)?(?:(?:readme|licen[cs]e|notice)[^/]*|.*\\.(?:bak|orig|rej|tmp|swp|db|class|java|jar)|.*[~#_])");
    private static final Pattern SETTINGS =
            Pattern.compile("(?i).*\\.(?:ini|toml|cnf|conf|cfg|json|ya?ml|log|desktop|service)");
    private static final Pattern LABEL_LINE = Pattern.compile("(?m)^\\[[^]\\n]+]\\h*$");

    private CatalogSigns() {}

    /** Whether its path, with slashes, rules that out. */
    public static boolean isIgnored(String path) {
        return path.isEmpty()
                || path.startsWith(".")
                || path.contains("/.")
                || IGNORED.matcher(path).matches();
    }

    /** Whether it has a format of its own, in which a line may look like a label. */
    public static boolean holdsSettings(String path) {
        return SETTINGS.matcher(path).matches();
    }

    /** Whether it starts with text, and has a label there if one is needed. */
    public static boolean startsLikeOne(CatalogReader.Opener file, boolean needsLabel) {
        try (InputStream in = file.open()) {
            String start = new String(in.readNBytes(SAMPLE_BYTES), UTF_8).replace("\uFEFF", "");
            return start.indexOf('\0') < 0
                    && (!needsLabel || LABEL_LINE.matcher(start).find());
        } catch (IOException e) {
            return !needsLabel;
        }
    }
}
