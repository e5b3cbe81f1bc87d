package io.github.textcat.internal.spring.location;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.naming.NearTranslation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Says which of the files that a location passes by were probably meant for it. */
final class UnreadFiles {

    /** How many such files and folders are looked at in one root, since any folder may be a location's. */
    static final int MOST_LOOKED_AT = 200;

    private static final int SNIFFED = 8192;
    // Editors' leftovers, and files that have their own reason to be there.
    private static final Pattern NEVER = Pattern.compile(
            "(?i)(?:.*/)?(?:(?:readme|licen[cs]e|notice)[^/]*|.*\\.(?:bak|orig|rej|tmp|swp|db|class|java|jar)|.*[~#_])");
    private static final Pattern SETTINGS =
            Pattern.compile("(?i).*\\.(?:ini|toml|cnf|conf|cfg|json|ya?ml|log|desktop|service)");
    private static final Pattern LABEL_LINE = Pattern.compile("(?m)^\\[[^]\\n]+]\\h*$");

    private UnreadFiles() {}

    /** Whether it is worth looking below a location's folder: not around a named file, nor in a whole classpath root. */
    static boolean looksBelow(Location location) {
        return !location.isExact() && !location.folder().isEmpty();
    }

    /** Whether a path that a location doesn't match may be a slip, as far as its name shows. */
    static boolean isSuspect(Location location, String path) {
        if (path.isEmpty()
                || path.startsWith(".")
                || path.contains("/.")
                || NEVER.matcher(path).matches()) {
            return false;
        }
        if (!location.isExact()) {
            return looksBelow(location)
                    && (isOurs(location) || !SETTINGS.matcher(path).matches());
        }
        String stem = StringUtils.stripFilenameExtension(location.glob());
        return path.startsWith(stem)
                && hasExtensionOf(location, path)
                && nearTranslation(location, path)
                        .filter(NearTranslation::known)
                        .isPresent();
    }

    /** The hint for a suspect, or none if it is in a folder that has other uses and doesn't look like a catalog. */
    static Optional<Problem> hint(Location location, FoundFile file) {
        String path = file.path();
        int slash = path.lastIndexOf('/');
        String extension = path.lastIndexOf('.') > slash ? path.substring(path.lastIndexOf('.')) : "";
        String start = startOf(file);
        boolean needsLabel = extension.isEmpty() || !(location.isExact() || isOurs(location));
        if (start.indexOf('\0') >= 0
                || (needsLabel && !LABEL_LINE.matcher(start).find())) {
            return Optional.empty();
        }
        String prefix = (location.isClasspath() ? "classpath*:" : "") + location.folder();
        Locale folderLocale = slash < 0 ? null : LocaleTags.STANDARD.parse(path.substring(0, slash));
        String mend;
        if (location.isExact()) {
            mend = nearTranslation(location, path).orElseThrow().mend(path) + " If not, rename it.";
        } else if (folderLocale != null) {
            mend = "Move it up as " + StringUtils.stripFilenameExtension(path.substring(slash + 1)) + "_"
                    + path.substring(0, slash) + extension + ", or add " + prefix + "{locale}/*" + extension
                    + " to textcat.locations.";
        } else {
            mend = "Move or rename it, or add " + prefix + (slash < 0 ? "*" : "**/*") + extension
                    + " to textcat.locations.";
        }
        String source = isOurs(location) ? "textcat/" + path : path;
        return Optional.of(
                new Problem(new Origin(source, 1), "This file isn't read, since no location matches it. " + mend));
    }

    private static Optional<NearTranslation> nearTranslation(Location location, String path) {
        String stem = StringUtils.stripFilenameExtension(location.glob());
        return NearTranslation.readings(StringUtils.stripFilenameExtension(path)).stream()
                .filter(reading -> reading.base().equals(stem))
                .findFirst();
    }

    private static boolean isOurs(Location location) {
        return location.folder().matches("(.*[/:])?textcat/");
    }

    private static boolean hasExtensionOf(Location location, String path) {
        return Objects.equals(
                StringUtils.getFilenameExtension(path), StringUtils.getFilenameExtension(location.glob()));
    }

    private static String startOf(FoundFile file) {
        try (InputStream in = file.content().open()) {
            return new String(in.readNBytes(SNIFFED), UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            return "";
        }
    }
}
