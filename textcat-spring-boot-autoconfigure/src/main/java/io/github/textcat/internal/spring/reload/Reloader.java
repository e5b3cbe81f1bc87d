package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.spring.inject.Injector;
import io.github.textcat.internal.spring.location.Scan;
import io.github.textcat.internal.spring.location.SettledReader;
import io.github.textcat.internal.spring.location.TenantFolders;
import io.github.textcat.internal.spring.reload.ReloadAttempt.Cause;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.state.Tenant;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.spring.TextCatalogReloadFailedEvent;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import io.github.textcat.spring.TextCatalogReloader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;

/**
 * Reads the files once they stop changing, and swaps in the snapshot if it is valid.
 *
 * <p>The guards may call an application's own catalog, which may take the application's locks. So they run between two
 * locked steps, reading and swapping, and a reload starts over if another has ended in the meantime.
 */
public final class Reloader implements TextCatalogReloader {

    private static final Log LOG = LogFactory.getLog(Reloader.class);

    private final CatalogStore store;
    private final Injector injector;
    private final ApplicationEventPublisher events;
    private final NotificationQueue notifications = new NotificationQueue();

    private final Retries retries = new Retries();
    // The number of reloads that have ended. It is used only with the lock.
    private int ended;

    private final SettledReader<CatalogState> sharedFiles;
    private final @Nullable TenantFolders tenants;
    private volatile @Nullable WaitingEdit waiting;
    // The last failure that was reported for the shared files, until they are accepted.
    private volatile @Nullable String sharedError;
    private volatile @Nullable Outcome lastOutcome;

    public Reloader(CatalogStore store, Injector injector, ApplicationEventPublisher events) {
        this.store = store;
        this.injector = injector;
        this.events = events;
        this.sharedFiles = new SettledReader<>(store.loader()::scan, store::load, store.firstScan());
        this.tenants = store.loader().tenants();
    }

    @Override
    public Set<String> reload() {
        try {
            renewRemoteFiles();
            Verdict verdict = reload(Cause.REQUEST);
            verdict.throwIfRejected();
            return verdict.changes().labels;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TextCatalogException("The reload was interrupted, and changed nothing.", "Reload again.", e);
        }
    }

    private void renewRemoteFiles() throws InterruptedException {
        try {
            store.loader().renewRemoteFiles();
        } catch (TextCatalogException e) {
            Failures errors = new Failures();
            errors.add(e);
            reportRejected(errors, List.of());
            notifications.deliver();
            throw errors.toException();
        }
    }

    /** Reloads if the files may have changed or a retry is due, and returns whether a reload was attempted. */
    boolean poll(Set<Path> reportedFolders) throws InterruptedException {
        boolean sharedEdit = sharedFiles.mayHaveChanged();
        boolean edited = sharedEdit || (tenants != null && tenants.poll(reportedFolders));
        if (!edited && !retries.isDue(isWorthRetrying())) {
            return false;
        }
        reload(sharedEdit ? Cause.SHARED_EDIT : Cause.TENANT_OR_RETRY);
        retries.tried(edited);
        return true;
    }

    private boolean isWorthRetrying() {
        WaitingEdit rejected = waiting;
        return (rejected != null && rejected.mayPass())
                || store.current().tenants().values().stream().anyMatch(Tenant::isWorthRetrying);
    }

    /** Those of the shared files, and of the tenants that have changed. */
    List<Path> foldersToWatch() {
        List<Path> folders = new ArrayList<>(sharedFiles.lastRead().folders());
        if (tenants != null) {
            folders.addAll(tenants.takeFoldersToWatch());
        }
        return folders;
    }

    private Verdict reload(Cause cause) throws InterruptedException {
        try {
            return decideAndApply(cause);
        } finally {
            if (!notifications.deliver()) {
                // The delivering thread may be waiting for a lock that the current thread holds.
                injector.refresh();
            }
        }
    }

    private Verdict decideAndApply(Cause cause) throws InterruptedException {
        while (true) {
            int endedBefore;
            ReloadAttempt attempt;
            synchronized (this) {
                endedBefore = ended;
                attempt = new ReloadAttempt(store, sharedFiles, cause, waiting);
            }
            Scan before = sharedFiles.lastRead();
            Verdict verdict = attempt.run();
            synchronized (this) {
                if (ended == endedBefore) {
                    ended++;
                    apply(verdict, before);
                    return verdict;
                }
            }
        }
    }

    /** Puts to use what was accepted, and queues the reports. */
    private void apply(Verdict verdict, Scan before) {
        WaitingEdit rejected = verdict.waiting();
        boolean corrected = rejected == null && sharedError != null;
        waiting = rejected;
        if (corrected) {
            sharedError = null;
        }
        store.swap(verdict.next());

        Changes changes = verdict.changes();
        if (changes.isAnyAccepted() || corrected) {
            reportAccepted(verdict);
        } else if (changes.isAny()) {
            notifications.add(() -> store.logNewFindings(verdict.previous(), verdict.next()));
        }
        TextCatalogException ofTenants = changes.rejection();
        if (ofTenants != null) {
            lastOutcome = new Outcome(Instant.now(), changes.labels, ofTenants.getMessage());
            notifications.add(() -> {
                if (rejected != null) {
                    LOG.warn(
                            "A shared edit is still rejected. A tenant's edit that needs it takes effect together with it.");
                }
                publish(new TextCatalogReloadFailedEvent(this, ofTenants));
            });
        }
        if (rejected != null) {
            reportRejected(rejected.errors(), sharedFiles.lastRead().changedSince(before));
        }
    }

    private void reportAccepted(Verdict verdict) {
        Changes changes = verdict.changes();
        lastOutcome = new Outcome(Instant.now(), changes.labels, sharedError);
        notifications.add(() -> {
            LOG.info("Reloaded text catalogs; " + changes);
            store.logNewFindings(verdict.previous(), verdict.next());
            injector.refresh();
            publish(new TextCatalogReloadedEvent(this, changes.labels));
        });
    }

    /** Reports a failure of the shared files, unless it was the last one too. */
    private synchronized void reportRejected(Failures errors, List<String> pendingFiles) {
        TextCatalogException failure = errors.toException();
        String report = errors.withFixes();
        if (!Objects.equals(failure.getMessage(), sharedError)) {
            sharedError = failure.getMessage();
            lastOutcome = new Outcome(Instant.now(), Set.of(), failure.getMessage());
            notifications.add(() -> {
                LOG.warn(
                        "Rejected an edit to the text catalogs. The previous text stays in use.\n" + report,
                        errors.unexpected());
                publish(new TextCatalogReloadFailedEvent(this, failure));
            });
        } else if (!pendingFiles.isEmpty()) {
            notifications.add(() -> LOG.warn("The edit to " + Quotes.some(pendingFiles, 10)
                    + " is waiting, because all catalogs reload together. Fix this earlier mistake first:\n" + report));
        }
    }

    private void publish(Object event) {
        try {
            events.publishEvent(event);
        } catch (Throwable e) {
            // Kotlin and Lombok can throw a checked exception without declaring it.
            LOG.warn("A listener failed on " + event.getClass().getSimpleName(), e);
        }
    }

    /** The last reload that changed something or was rejected. */
    public @Nullable Outcome lastOutcome() {
        return lastOutcome;
    }

    /** How a reload ended. The error is null if it was accepted. */
    public record Outcome(
            Instant time,
            Set<String> changedLabels,
            @Nullable String error) {}
}
