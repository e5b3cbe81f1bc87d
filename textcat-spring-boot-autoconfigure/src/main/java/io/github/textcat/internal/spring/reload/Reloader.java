package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.spring.inject.Injector;
import io.github.textcat.internal.spring.location.Scan;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.spring.TextCatalogReloadFailedEvent;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import io.github.textcat.spring.TextCatalogReloader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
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

    /** How long files must stay unchanged before the watcher reads them. */
    private static final Duration QUIET = Duration.ofMillis(20);
    /** How long to wait after a file is deleted or emptied. Many editors do that briefly while saving. */
    private static final Duration QUIET_AFTER_LOSS = Duration.ofMillis(500);

    private static final Duration SETTLE_TIMEOUT = Duration.ofSeconds(5);

    private final CatalogStore store;
    private final Injector injector;
    private final ApplicationEventPublisher events;
    private final NotificationQueue notifications = new NotificationQueue();

    private final Retries retries = new Retries();
    private final AtomicInteger ended = new AtomicInteger();

    private volatile Scan lastRead;
    private volatile @Nullable Outcome lastOutcome;

    public Reloader(CatalogStore store, Injector injector, ApplicationEventPublisher events) {
        this.store = store;
        this.injector = injector;
        this.events = events;
        this.lastRead = store.firstScan();
    }

    @Override
    public Set<String> reload() {
        try {
            renewRemoteFiles();
            return reload(Duration.ZERO);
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
    boolean poll() throws InterruptedException {
        if (!retries.isDue() && lastRead.isReliable() && store.loader().scan().sameAs(lastRead)) {
            return false;
        }
        try {
            reload(QUIET);
        } catch (TextCatalogException e) {
            LOG.trace("The rejection is logged and published already", e);
        }
        return true;
    }

    Set<Path> foldersWithFiles() {
        return lastRead.folders();
    }

    private Set<String> reload(Duration quiet) throws InterruptedException {
        try {
            return swap(quiet);
        } finally {
            if (!notifications.deliver()) {
                // The delivering thread may be waiting for a lock that the current thread holds.
                injector.refresh();
            }
        }
    }

    private Set<String> swap(Duration quiet) throws InterruptedException {
        while (true) {
            int endedBefore = ended.get();
            Scan before = lastRead;
            Failures errors = new Failures();
            CheckedSnapshot next = store.current();
            Throwable unexpected = null;
            try {
                next = store.guard(readSettled(quiet), errors);
            } catch (TextCatalogException e) {
                errors.add(e);
            } catch (InterruptedException e) {
                throw e;
            } catch (Throwable e) {
                // Without the exception's message, which may differ at each retry and would then be logged again.
                errors.add(new TextCatalogException(
                        "The edit couldn't be checked, because of a "
                                + e.getClass().getName() + ".",
                        "See the cause. While reloading is on, the edit is tried again.",
                        e));
                unexpected = e;
            }
            synchronized (this) {
                if (ended.compareAndSet(endedBefore, endedBefore + 1)) {
                    if (errors.isEmpty()) {
                        retries.succeeded();
                        return accept(next);
                    }
                    List<String> changedFiles = lastRead.changedSince(before);
                    retries.failed(!changedFiles.isEmpty());
                    throw reject(errors, changedFiles, unexpected);
                }
            }
        }
    }

    private Set<String> accept(CheckedSnapshot next) {
        CheckedSnapshot previous = store.current();
        Snapshot old = previous.snapshot();
        if (next.snapshot().files().equals(old.files())
                && next.snapshot().unread().equals(old.unread())
                && lastError() == null) {
            return Set.of();
        }
        Set<String> changed = next.snapshot().labelsChangedSince(old);
        store.swap(next);
        lastOutcome = new Outcome(Instant.now(), changed, null);
        notifications.add(() -> {
            LOG.info("Reloaded text catalogs; changed labels: "
                    + (changed.isEmpty() ? "none" : Quotes.some(changed, Quotes::label, 10)));
            store.logNewFindings(previous, next);
            injector.refresh();
            publish(new TextCatalogReloadedEvent(this, changed));
        });
        return changed;
    }

    /** Reads the files once they stop changing, and starts over if they change while being read. */
    private synchronized CheckedSnapshot readSettled(Duration quiet) throws InterruptedException {
        long deadline = System.nanoTime() + SETTLE_TIMEOUT.toNanos();
        Scan scan = store.loader().scan();
        long unchangedSince = System.nanoTime();
        while (System.nanoTime() - deadline < 0) {
            Duration wanted = scan.hasLostSince(lastRead) ? QUIET_AFTER_LOSS : quiet;
            CheckedSnapshot loaded = null;
            // An error waits until a second scan shows that no half-written file caused it.
            TextCatalogException error = null;
            try {
                if (System.nanoTime() - unchangedSince >= wanted.toNanos()) {
                    loaded = store.load(scan);
                } else {
                    Thread.sleep(QUIET.toMillis());
                }
            } catch (TextCatalogException e) {
                error = e;
            }
            Scan after = store.loader().scan();
            if (!after.sameAs(scan)) {
                unchangedSince = System.nanoTime();
            } else if (error != null) {
                lastRead = scan;
                throw error;
            } else if (loaded != null) {
                lastRead = scan;
                return loaded;
            }
            scan = after;
        }
        throw new TextCatalogException(
                "The catalog files kept changing for " + SETTLE_TIMEOUT.toSeconds() + " seconds.",
                "Check that textcat.locations matches no file that is written all the time.");
    }

    /** Reports a failure, unless it was the last one too. {@code unexpected} is logged with its stack trace. */
    private synchronized TextCatalogException reject(
            Failures errors, List<String> pendingFiles, @Nullable Throwable unexpected) {
        TextCatalogException failure = errors.toException();
        String report = errors.withFixes();
        if (!Objects.equals(failure.getMessage(), lastError())) {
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

    private @Nullable String lastError() {
        Outcome outcome = lastOutcome;
        return outcome == null ? null : outcome.error();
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
