package io.github.textcat.internal.catalog;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.CatalogNames;
import io.github.textcat.internal.naming.LocaleTags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one tenant's folder held when it was read. Reading the same content twice gives equal results.
 *
 * @param folder its name in messages, such as {@code tenants/acme}
 * @param unread a hint for each file in the folder that isn't read
 * @param error why the folder or one of its files can't be read, if that is so
 */
public record TenantFiles(
        String folder,
        List<Item> files,
        List<Problem> unread,
        @Nullable ReadError error,
        LocaleTags tags) {

    // After every item of textcat.locations.
    private static final int LOCATION = Integer.MAX_VALUE;

    public boolean isEmpty() {
        return files.isEmpty() && unread.isEmpty() && error == null;
    }

    /** The tenant's snapshot, as if its folder were the last location. It keeps what is unchanged since an earlier one. */
    public Snapshot over(Snapshot shared, Snapshot earlier) {
        if (error != null) {
            throw new TextCatalogException(error.description(), error.action());
        }
        Map<String, CatalogFile> known = new HashMap<>();
        earlier.tenantFiles().forEach(file -> known.put(file.placement().address(), file));
        CatalogNames names = namesBeside(shared);
        List<CatalogFile> placed = new ArrayList<>();
        for (Item file : files) {
            Placement placement = Placement.of(file.name(), names, LOCATION, file.root(), file.address(), false);
            CatalogFile last = known.get(file.address());
            placed.add(
                    last == null ? new CatalogFile(placement, file.parsed()) : last.updated(placement, file.parsed()));
        }
        return shared.withTenant(placed, unread);
    }

    /** Only the shared catalogs that one of the files could belong to have a say in what its name means. */
    private CatalogNames namesBeside(Snapshot shared) {
        Set<String> catalogs = new HashSet<>();
        Map<CatalogAndLocale, List<ParsedFile>> found = new HashMap<>();
        for (Item file : files) {
            found.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(file.parsed());
            catalogs.add(file.name().catalog());
            tags.splits(file.name().catalog()).forEach(split -> catalogs.add(split.catalog()));
        }
        for (String catalog : catalogs) {
            for (CatalogFile file : shared.files(catalog)) {
                CatalogAndLocale name = new CatalogAndLocale(catalog, file.locale(), false);
                found.computeIfAbsent(name, same -> new ArrayList<>()).add(file.parsed());
            }
        }
        return new CatalogNames(found, tags, shared.defaultLocale());
    }

    /** One file. See {@link Placement} for its root and address. */
    public record Item(CatalogAndLocale name, int root, String address, ParsedFile parsed) {}

    /** The parts of a {@link TextCatalogException}. */
    public record ReadError(String description, String action) {}
}
