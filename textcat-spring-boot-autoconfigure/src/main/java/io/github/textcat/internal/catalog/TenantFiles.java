package io.github.textcat.internal.catalog;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.CatalogNames;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.PassingFailure;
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

    public boolean isEmpty() {
        return files.isEmpty() && unread.isEmpty() && error == null;
    }

    /** The tenant's snapshot, as if its folder were the last location. It keeps what is unchanged since an earlier one. */
    public Snapshot over(Snapshot shared, Snapshot earlier, OpenCatalogs open) {
        if (error != null) {
            throw error.toException();
        }
        CatalogNames names = namesBeside(shared);
        List<CatalogFile> placed = new ArrayList<>();
        for (Item file : files) {
            Placement placement =
                    Placement.of(file.name(), names, Placement.TENANT, file.root(), file.address(), false);
            placed.add(new CatalogFile(placement, file.parsed()));
        }

        Map<Placement, CatalogFile> known = new HashMap<>();
        earlier.tenantFiles().forEach(file -> known.put(file.placement(), file));
        UnusedOverrides unused = new UnusedOverrides(placed, shared, open);
        placed.replaceAll(
                file -> known.getOrDefault(file.placement(), file).updated(file.placement(), unused.removeFrom(file)));
        return shared.withTenant(placed, unread, unused.findings(), open);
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

    /** The parts of an exception, which is a {@link PassingFailure} if reading again may help. */
    public record ReadError(String description, String action, boolean mayPass) {
        TextCatalogException toException() {
            return mayPass
                    ? new PassingFailure(description, action, null)
                    : new TextCatalogException(description, action);
        }
    }
}
