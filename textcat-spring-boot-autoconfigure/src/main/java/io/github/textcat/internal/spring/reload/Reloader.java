package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.spring.inject.Injector;
import io.github.textcat.internal.spring.location.Scan;
import io.github.textcat.internal.spring.location.SettledReader;
import io.github.textcat.internal.spring.location.TenantFolders;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.spring.TextCatalogReloadFailedEvent;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import io.github.textcat.spring.TextCatalogReloader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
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
    private final AtomicInteger ended = new AtomicInteger();

    private final SettledReader<CheckedSnapshot> sharedFiles;
    private final @Nullable TenantFolders tenants;
    // Why the shared files are rejected, while they are.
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
            return reload(Duration.ZERO, true);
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
            TextCatalogException failure = reject(errors, List.of(), null);
            notifications.deliver();
            throw failure;
        }
    }

    /** Reloads if the files may have changed or a retry is due, and returns whether a reload was attempted. */
    boolean poll(Set<Path> reportedFolders) throws InterruptedException {
        boolean sharedDue = retries.isDue() || sharedFiles.mayHaveChanged();
        if (!sharedDue && (tenants == null || !tenants.poll(reportedFolders))) {
            return false;
        }
        try {
            reload(SettledReader.QUIET, sharedDue);
        } catch (TextCatalogException e) {
            LOG.trace("The rejection is logged and published already", e);
        }
        return true;
    }

    /** Those of the shared files, and of the tenants that have changed. */
    List<Path> foldersToWatch() {
        List<Path> folders = new ArrayList<>(sharedFiles.lastRead().folders());
        if (tenants != null) {
            folders.addAll(tenants.takeFoldersToWatch());
        }
        return folders;
    }

    private Set<String> reload(Duration quiet, boolean readShared) throws InterruptedException {
        try {
            return swap(quiet, readShared);
        } finally {
            if (!notifications.deliver()) {
                // The delivering thread may be waiting for a lock that the current thread holds.
                injector.refresh();
            }
        }
    }

    private Set<String> swap(Duration quiet, boolean readShared) throws InterruptedException {
        while (true) {
            int endedBefore = ended.get();
            Scan before = sharedFiles.lastRead();
            ReloadAttempt attempt = new ReloadAttempt(store, sharedFiles, quiet);
            // A rejected shared edit may be waiting for a tenant's. Another reload may have rejected it just now.
            attempt.run(readShared || sharedError != null);
            synchronized (this) {
                if (ended.compareAndSet(endedBefore, endedBefore + 1)) {
                    return conclude(attempt, before);
                }
            }
        }
    }

    /** Puts to use what was accepted, and then throws for what wasn't. */
    private Set<String> conclude(ReloadAttempt attempt, Scan before) {
        CheckedSnapshot previous = store.current();
        boolean sharedAccepted = attempt.errors.isEmpty();
        boolean corrected = sharedAccepted && sharedError != null;
        Changes changes = new Changes(previous, attempt.next);
        if (sharedAccepted) {
            retries.succeeded();
            sharedError = null;
        }
        if (changes.isAny() || corrected) {
            accept(previous, attempt.next, changes, corrected);
        }
        TextCatalogException ofTenants = changes.rejection();
        if (ofTenants != null) {
            lastOutcome = new Outcome(Instant.now(), changes.labels, ofTenants.getMessage());
            notifications.add(() -> publish(new TextCatalogReloadFailedEvent(this, ofTenants)));
        }
        if (!sharedAccepted) {
            List<String> changedFiles = sharedFiles.lastRead().changedSince(before);
            retries.failed(!changedFiles.isEmpty());
            throw reject(attempt.errors, changedFiles, attempt.unexpected);
        }
        if (ofTenants != null) {
            throw ofTenants;
        }
        return changes.labels;
    }

    private void accept(CheckedSnapshot previous, CheckedSnapshot next, Changes changes, boolean corrected) {
        store.swap(next);
        if (!changes.isAnyAccepted() && !corrected) {
            notifications.add(() -> store.logNewFindings(previous, next));
            return;
        }
        lastOutcome = new Outcome(Instant.now(), changes.labels, sharedError);
        notifications.add(() -> {
            LOG.info("Reloaded text catalogs; " + changes);
            store.logNewFindings(previous, next);
            injector.refresh();
            publish(new TextCatalogReloadedEvent(this, changes.labels));
        });
    }

    /** Reports a failure, unless it was the last one too. {@code unexpected} is logged with its stack trace. */
    private synchronized TextCatalogException reject(
            Failures errors, List<String> pendingFiles, @Nullable Throwable unexpected) {
        TextCatalogException failure = errors.toException();
        String report = errors.withFixes();
        if (!Objects.equals(failure.getMessage(), sharedError)) {
            sharedError = failure.getMessage();
            lastOutcome = new Outcome(Instant.now(), Set.of(), failure.getMessage());
            notifications.add(() -> {
                LOG.warn(
                        "Rejected an edit to the text catalogs. The previous text stays in use.\n" + report,
                        unexpected);
                publish(new TextCatalogReloadFailedEvent(this, failure));
            });
        } else if (!pendingFiles.isEmpty()) {
            notifications.add(() -> LOG.warn("The edit to " + Quotes.some(pendingFiles, 10)
                    + " is waiting, because all catalogs reload together. Fix this earlier mistake first:\n" + report));
        }
        return failure;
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
