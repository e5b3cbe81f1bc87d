package io.github.textcat.internal.spring.location;

import static org.springframework.util.StringUtils.getFilenameExtension;
import static org.springframework.util.StringUtils.stripFilenameExtension;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.file.CatalogSigns;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.naming.NearTranslation;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Finds the files that a location does not match but was probably meant to match. */
final class UnreadFiles {

    /** The most unmatched files and folders to inspect per root, because a location may point to a huge folder. */
    static final int MAX_INSPECTED = 200;

    private UnreadFiles() {}

    /** Whether an unmatched path may be a mistake, judged by its name only. */
    static boolean isSuspect(Location location, String path) {
        if (CatalogSigns.isIgnored(path)) {
            return false;
        }
        if (!location.exact) {
            return location.searchesSubfolders() && (isTextcatFolder(location) || !CatalogSigns.holdsSettings(path));
        }
        String stem = stripFilenameExtension(location.glob);
        return path.startsWith(stem)
                && Objects.equals(getFilenameExtension(path), getFilenameExtension(location.glob))
                && nearTranslation(location, path)
                        .filter(NearTranslation::known)
                        .isPresent();
    }

    /** The hint for a suspect. Empty if the file is binary, or has no label and may have another purpose. */
    static Optional<Problem> hint(Location location, FoundFile file) {
        String path = file.path();
        int slash = path.lastIndexOf('/');
        String extension = path.lastIndexOf('.') > slash ? path.substring(path.lastIndexOf('.')) : "";
        boolean needsLabel = extension.isEmpty() || !(location.exact || isTextcatFolder(location));
        if (!CatalogSigns.startsLikeOne(file.content()::getInputStream, needsLabel)) {
            return Optional.empty();
        }
        String prefix = (location.classpath ? "classpath*:" : "") + location.folder;
        Locale folderLocale = slash < 0 ? null : LocaleTags.STANDARD.parse(path.substring(0, slash));
        String action;
        if (location.exact) {
            action = nearTranslation(location, path).orElseThrow().advice(path) + " If not, rename it.";
        } else if (folderLocale != null) {
            action = "Move it to the parent folder as " + stripFilenameExtension(path.substring(slash + 1)) + "_"
                    + path.substring(0, slash) + extension + ", or add " + prefix + "{locale}/*" + extension
                    + " to textcat.locations.";
        } else {
            action = "Move or rename it, or add " + prefix + (slash < 0 ? "*" : "**/*") + extension
                    + " to textcat.locations.";
        }
        String source = isTextcatFolder(location) ? "textcat/" + path : path;
        return Optional.of(
                new Problem(new Origin(source, 1), "This file isn't read, since no location matches it. " + action));
    }

    private static Optional<NearTranslation> nearTranslation(Location location, String path) {
        String stem = stripFilenameExtension(location.glob);
        return NearTranslation.readings(stripFilenameExtension(path)).stream()
                .filter(reading -> reading.base().equals(stem))
                .findFirst();
    }

    private static boolean isTextcatFolder(Location location) {
        return location.folder.matches("(.*[/:])?textcat/");
    }
}
