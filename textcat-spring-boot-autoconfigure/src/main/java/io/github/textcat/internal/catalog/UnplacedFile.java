package io.github.textcat.internal.catalog;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;

/**
 * A file that has been found and read, before the other files' names have decided its catalog and locale. See
 * {@link Placement} for the rest.
 *
 * @param name what its location makes of its path
 */
public record UnplacedFile(
        CatalogAndLocale name, int location, int root, String address, boolean library, ParsedFile parsed) {

    /** A file that was found without a location's pattern. {@code stem} is its path below its folder, with no extension. */
    public static UnplacedFile inFolder(int location, String stem, ParsedFile parsed) {
        return new UnplacedFile(CatalogAndLocale.base(stem), location, 0, parsed.source(), false, parsed);
    }
}
