package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.spring.location.SettledReader;
import io.github.textcat.internal.spring.location.TenantFolders;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.wording.Failures;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and checks the files once, and changes nothing that is in use. */
final class ReloadAttempt {
    /** What rejects the shared files. A tenant that is rejected says so itself. */
    final Failures errors = new Failures();

    /** All that is accepted. */
    CheckedSnapshot next;

    /** An exception that no check is meant to throw. */
    @Nullable
    Throwable unexpected;

    private final CatalogStore store;
    private final SettledReader<CheckedSnapshot> sharedFiles;
    private final Duration quiet;
    private final CheckedSnapshot current;

    ReloadAttempt(CatalogStore store, SettledReader<CheckedSnapshot> sharedFiles, Duration quiet) {
        this.store = store;
        this.sharedFiles = sharedFiles;
        this.quiet = quiet;
        this.current = store.current();
        this.next = current;
    }

    /** The shared edit and the tenants' edits are first tried together, since each may need the other. */
    void run(boolean readShared) throws InterruptedException {
        try {
            CheckedSnapshot shared = readShared ? readShared() : current;
            Map<String, TenantFiles> tenants = readTenants(readShared);
            CheckedSnapshot all = errors.isEmpty() ? store.withTenants(shared, tenants, errors) : current;
            next = errors.isEmpty() ? all : store.withTenants(current, tenants, errors);
        } catch (TextCatalogException e) {
            errors.add(e);
        } catch (InterruptedException e) {
            throw e;
        } catch (Throwable e) {
            // Without the exception's message, which may differ at each retry and would then be logged again.
            errors.add(new TextCatalogException(
                    "The edit couldn't be checked, because of a " + e.getClass().getName() + ".",
                    "See the cause. While reloading is on, the edit is tried again.",
                    e));
            unexpected = e;
        }
    }

    /** The current snapshot if the files are unchanged or rejected, so that no tenant needs checking again. */
    private CheckedSnapshot readShared() throws InterruptedException {
        try {
            CheckedSnapshot read = store.guard(sharedFiles.read(quiet), errors);
            Snapshot old = current.snapshot();
            boolean unchanged = read.snapshot().files().equals(old.files())
                    && read.snapshot().unread().equals(old.unread());
            return unchanged ? current : read;
        } catch (TextCatalogException e) {
            errors.add(e);
            return current;
        }
    }

    private Map<String, TenantFiles> readTenants(boolean all) throws InterruptedException {
        TenantFolders folders = store.loader().tenants();
        if (folders == null) {
            return Map.of();
        }
        if (all) {
            folders.lookAtAll();
        }
        return folders.read(quiet);
    }
}
