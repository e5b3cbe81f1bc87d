package io.github.textcat.internal.catalog;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.PassingFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        List<UnplacedFile> files,
        List<Problem> unread,
        @Nullable ReadError error,
        LocaleTags tags) {

    /** Linux has it at the top of a volume, and only root may read it. It is not a tenant. */
    public static final String LOST_AND_FOUND = "lost+found";

    /** The hint for a file that looks like a catalog, and isn't read. */
    public static Problem aboutUnread(String folder, String source) {
        String message = "This file isn't read. A tenant's files must end in .txt, and be directly in its folder, "
                + folder + ".";
        return new Problem(new Origin(source, 1), message);
    }

    public boolean isEmpty() {
        return files.isEmpty() && unread.isEmpty() && error == null;
    }

    /** The tenant's snapshot, as if its folder were the last location. It keeps what is unchanged since an earlier one. */
    public Snapshot over(Snapshot shared, Snapshot earlier, OpenCatalogs open) {
        if (error != null) {
            throw error.toException();
        }
        List<CatalogFile> placed = new FilePlacer(tags, shared.defaultLocale()).place(files, shared::files, List.of());
        UnusedOverrides unused = new UnusedOverrides(placed, shared, open);

        // Only now can a file be compared with its earlier version, which lacks the unused entries too.
        Map<Placement, CatalogFile> known = new HashMap<>();
        earlier.tenantFiles().forEach(file -> known.put(file.placement(), file));
        List<CatalogFile> used = placed.stream()
                .map(file -> known.getOrDefault(file.placement(), file).updated(unused.removeFrom(file)))
                .toList();
        return shared.withTenant(used, unread, unused.findings(), open);
    }

    /** The parts of an exception, which is a {@link PassingFailure} if reading again may help. */
    public record ReadError(String description, String action, boolean mayPass) {
        TextCatalogException toException() {
            return mayPass
                    ? new PassingFailure(description, action, null)
                    : new TextCatalogException(description, action);
        }
    }
}
