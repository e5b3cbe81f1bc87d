package io.github.textcat.internal.command;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.catalog.OpenCatalogs;
import io.github.textcat.internal.catalog.Placement;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.file.CatalogSigns;
import io.github.textcat.internal.naming.LocaleTags;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder that {@code --tenants} names, with a subfolder for each tenant. It is read as {@code textcat.tenants} is. */
record TenantsFolder(Path dir, OpenCatalogs open) {

    /** A link that leads nowhere counts too, and can't be read. */
    List<Path> tenants() {
        if (!Files.isDirectory(dir)) {
            throw new TextCatalogException(
                    dir + ": There is no such folder.", "Give --tenants the folder that holds the tenants' folders.");
        }
        List<Path> tenants = CatalogFolder.childrenOf(dir).stream()
                .filter(child -> !Files.isRegularFile(child) && !child.endsWith(TenantFiles.LOST_AND_FOUND))
                .toList();
        if (tenants.isEmpty()) {
            throw new TextCatalogException(
                    dir + ": The folder has no subfolders, and so no tenants.",
                    "Give --tenants the folder that holds the tenants' folders, and not one tenant's.");
        }
        return tenants;
    }

    /** Whether a file that was found below a folder of shared files is a tenant's. */
    boolean holds(Path file) {
        Path folder = file.toAbsolutePath().resolve("..").normalize();
        Path root = dir.toAbsolutePath().normalize();
        return folder.startsWith(root) && !folder.equals(root);
    }

    static TenantFiles read(Path tenant, LocaleTags tags) {
        List<UnplacedFile> files = new ArrayList<>();
        List<Problem> unread = new ArrayList<>();
        CatalogFolder.filesBelow(tenant, true).forEach((path, file) -> {
            if (path.endsWith(".txt") && !path.contains("/")) {
                InputFile catalog = new InputFile(file, path.substring(0, path.lastIndexOf('.')));
                files.add(UnplacedFile.inFolder(Placement.TENANT, catalog.stem(), catalog.readCatalog()));
            } else if (!CatalogSigns.isIgnored(path)
                    && !CatalogSigns.holdsSettings(path)
                    && CatalogSigns.startsLikeOne(() -> Files.newInputStream(file), true)) {
                unread.add(TenantFiles.aboutUnread(tenant.toString(), file.toString()));
            }
        });
        return new TenantFiles(tenant.toString(), files, unread, null, tags);
    }
}
