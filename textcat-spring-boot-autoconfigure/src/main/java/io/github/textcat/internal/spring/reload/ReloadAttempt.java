package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.spring.location.SettledReader;
import io.github.textcat.internal.spring.location.TenantFolders;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.spring.store.TenantUpdate;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.wording.Failures;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and checks the files once, and changes nothing that is in use. */
final class ReloadAttempt {
    private final CatalogStore store;
    private final SettledReader<CatalogState> sharedFiles;
    private final Cause cause;
    private final CatalogState current;
    private final @Nullable WaitingEdit waiting;

    ReloadAttempt(
            CatalogStore store, SettledReader<CatalogState> sharedFiles, Cause cause, @Nullable WaitingEdit waiting) {
        this.store = store;
        this.sharedFiles = sharedFiles;
        this.cause = cause;
        this.current = store.current();
        this.waiting = waiting;
    }

    Verdict run() throws InterruptedException {
        try {
            if (cause == Cause.TENANT_OR_RETRY) {
                Map<String, TenantFiles> tenants = readTenants(false);
                WaitingEdit standing = waiting == null ? null : waiting.with(tenants);
                if (waiting == null || standing != null) {
                    return tryTenantsAlone(tenants, standing);
                }
            }
            return readAllAndTry();
        } catch (InterruptedException e) {
            throw e;
        } catch (Throwable e) {
            return Verdict.of(current, current, WaitingEdit.failing(null, errorsOf(e)));
        }
    }

    private Verdict readAllAndTry() throws InterruptedException {
        CatalogState read;
        try {
            read = sharedFiles.read(cause.quiet());
        } catch (TextCatalogException e) {
            return tryTenantsAlone(readTenants(true), WaitingEdit.failing(null, errorsOf(e)));
        }
        Map<String, TenantFiles> tenants = readTenants(true);
        WaitingEdit standing = earlierVerdictOn(read.snapshot(), tenants);
        return standing != null ? tryTenantsAlone(tenants, standing) : tryTogether(read, tenants);
    }

    /** A request runs the guards again, since the application's own catalog may have gained a label. */
    private @Nullable WaitingEdit earlierVerdictOn(Snapshot read, Map<String, TenantFiles> tenants) {
        if (waiting == null || (cause == Cause.REQUEST && waiting.blockers().isEmpty())) {
            return null;
        }
        return hasSameFiles(read, waiting.files()) ? waiting.with(tenants) : null;
    }

    /** The shared edit and the tenants' edits may each need the other. */
    private Verdict tryTogether(CatalogState read, Map<String, TenantFiles> tenants) {
        Failures errors = new Failures();
        CatalogState shared = read;
        try {
            shared = store.guard(read, errors);
        } catch (Throwable e) {
            // The guards call the application's own catalog, which may throw anything.
            errors.addThrown(e);
        }
        if (!errors.isEmpty()) {
            return tryTenantsAlone(tenants, WaitingEdit.failing(read.snapshot(), errors));
        }
        if (hasSameFiles(read.snapshot(), current.snapshot())) {
            return tryTenantsAlone(tenants, null);
        }
        TenantUpdate.Result all = store.withTenants(shared, tenants);
        return all.broken().isEmpty()
                ? Verdict.of(current, all.state(), null)
                : tryTenantsAlone(tenants, WaitingEdit.blockedBy(all.broken(), read.snapshot()));
    }

    /** Tries the tenants' edits over the shared text that is in use. */
    private Verdict tryTenantsAlone(Map<String, TenantFiles> tenants, @Nullable WaitingEdit rejected) {
        return Verdict.of(current, store.withTenants(current, tenants).state(), rejected);
    }

    private Map<String, TenantFiles> readTenants(boolean all) throws InterruptedException {
        TenantFolders folders = store.loader().tenants();
        if (folders == null) {
            return Map.of();
        }
        if (all) {
            folders.lookAtAll();
        }
        return folders.read(cause.quiet());
    }

    private static boolean hasSameFiles(Snapshot read, @Nullable Snapshot other) {
        return other != null
                && read.files().equals(other.files())
                && read.unread().equals(other.unread());
    }

    private static Failures errorsOf(Throwable thrown) {
        Failures errors = new Failures();
        errors.addThrown(thrown);
        return errors;
    }

    /** What starts a reload. Each also tries again whatever has failed for a reason that may pass. */
    enum Cause {
        /** A call of {@code reload()}. */
        REQUEST,
        /** The watcher has seen a change in the shared files. */
        SHARED_EDIT,
        /** It has seen none there, so they needn't be read. */
        TENANT_OR_RETRY;

        /** How long the files must have been unchanged. */
        Duration quiet() {
            return this == REQUEST ? Duration.ZERO : SettledReader.QUIET;
        }
    }
}
