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
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationEventPublisher;

/** Reads settled files into a snapshot, and swaps it in unless it is refused. One reload runs at a time. */
public final class Reloader implements TextCatalogReloader {

    private static final Log LOG = LogFactory.getLog(Reloader.class);

    /** How long the watcher wants files to stand still. */
    private static final Duration QUIET = Duration.ofMillis(20);
    /** How long a file must stay gone or empty to be believed. Many a save passes through one of those states. */
    private static final Duration QUIET_AFTER_LOSS = Duration.ofMillis(500);

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final CatalogStore store;
    private final Injector injector;
    private final ApplicationEventPublisher events;
    private final NotificationQueue notifications = new NotificationQueue();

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
            return reload(Duration.ZERO);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TextCatalogException("The reload was interrupted, and changed nothing.", "Reload again.", e);
        }
    }

    /** Reloads if the files have changed, or may have, and returns whether that was so. */
    boolean poll() throws InterruptedException {
        if (lastRead.isReliable() && store.loader().scan().sameAs(lastRead)) {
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
                // The other thread may be waiting for a lock that this one holds.
                injector.refresh();
            }
        }
    }

    /** The only part that holds a lock, so it calls no setter or listener. */
    private synchronized Set<String> swap(Duration quiet) throws InterruptedException {
        CheckedSnapshot previous = store.current();
        CheckedSnapshot next = readAndGuard(quiet);
        Snapshot was = previous.snapshot();
        if (next.snapshot().files().equals(was.files())
                && next.snapshot().unread().equals(was.unread())
                && lastError() == null) {
            return Set.of();
        }
        Set<String> changed = next.snapshot().labelsChangedSince(was);
        store.swap(next);
        lastOutcome = new Outcome(Instant.now(), changed, null);
        notifications.add(() -> {
            LOG.info("Reloaded text catalogs; changed labels: " + Quotes.shorten(changed.toString()));
            store.logNewFindings(previous, next);
            injector.refresh();
            publish(new TextCatalogReloadedEvent(this, changed));
        });
        return changed;
    }

    private CheckedSnapshot readAndGuard(Duration quiet) throws InterruptedException {
        Scan before = lastRead;
        Failures errors = new Failures();
        try {
            CheckedSnapshot next = store.guard(readSettled(quiet), errors);
            if (errors.isEmpty()) {
                return next;
            }
        } catch (TextCatalogException e) {
            errors.add(e);
        }
        TextCatalogException failure = errors.toException();
        // A file with an error is the one being fixed, and needs no second warning.
        reject(failure, lastRead.changedSince(before, errors.sources()));
        throw failure;
    }

    /** Reads the files once they stand still, and starts over if they move meanwhile. */
    private CheckedSnapshot readSettled(Duration quiet) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Scan scan = store.loader().scan();
        long stillSince = System.nanoTime();
        while (System.nanoTime() - deadline < 0) {
            Duration wanted = scan.hasLostSince(lastRead) ? QUIET_AFTER_LOSS : quiet;
            Supplier<CheckedSnapshot> result = null;
            if (System.nanoTime() - stillSince >= wanted.toNanos()) {
                result = attempt(scan);
            } else {
                Thread.sleep(QUIET.toMillis());
            }
            Scan after = store.loader().scan();
            if (!after.sameAs(scan)) {
                stillSince = System.nanoTime();
            } else if (result != null) {
                lastRead = scan;
                return result.get();
            }
            scan = after;
        }
        throw new TextCatalogException(
                "The catalog files kept changing for " + PATIENCE.toSeconds() + " seconds.",
                "Check that textcat.locations matches no file that is written all the time.");
    }

    /** Holds a failure back until it is known not to come from a half-written file. */
    private Supplier<CheckedSnapshot> attempt(Scan scan) {
        try {
            CheckedSnapshot snapshot = store.load(scan);
            return () -> snapshot;
        } catch (TextCatalogException e) {
            return () -> {
                throw e;
            };
        }
    }

    private void reject(TextCatalogException failure, List<String> held) {
        if (!Objects.equals(failure.getMessage(), lastError())) {
            lastOutcome = new Outcome(Instant.now(), Set.of(), failure.getMessage());
            notifications.add(() -> {
                LOG.warn("Rejected an edit to the text catalogs; the last good text stays. " + failure.getMessage());
                publish(new TextCatalogReloadFailedEvent(this, failure));
            });
        } else if (!held.isEmpty()) {
            notifications.add(() -> LOG.warn("The edit to " + Quotes.some(held, 10)
                    + " is being held, since all catalogs change together and an earlier edit stands rejected. "
                    + failure.getMessage()));
        }
    }

    private void publish(ApplicationEvent event) {
        try {
            events.publishEvent(event);
        } catch (RuntimeException | Error e) {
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
