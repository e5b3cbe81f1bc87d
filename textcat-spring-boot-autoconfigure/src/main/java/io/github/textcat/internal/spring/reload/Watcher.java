package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.wording.Quotes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/**
 * Polls for edits on one daemon thread. File-system events only trigger an earlier poll, as they never arrive on
 * Docker mounts and lag on macOS.
 */
public final class Watcher implements SmartLifecycle {

    private static final Log LOG = LogFactory.getLog(Watcher.class);
    private static final int FOLDERS_LOGGED = 10;
    private static final int MAX_FALSE_ALARMS = 5;
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

    private final Reloader reloader;
    private final Duration interval;
    private final List<Path> folders;
    private final List<String> unwatched;
    private final AtomicReference<@Nullable Thread> thread = new AtomicReference<>();

    /** Creates a watcher, which starts no thread if there are no folders. {@code unwatched} is only for the log. */
    public Watcher(Reloader reloader, Duration interval, List<Path> folders, List<String> unwatched) {
        if (interval.toMillis() < 1) {
            throw new TextCatalogException(
                    "textcat.reload.interval is " + interval.toMillis() + "ms.",
                    "Set it to 1ms or more, such as 100ms.");
        }
        this.reloader = reloader;
        this.interval = interval;
        this.folders = folders;
        this.unwatched = unwatched;
    }

    @Override
    public void start() {
        if (!folders.isEmpty()) {
            // Inherit no thread-locals, which would leak the starting thread's locale and keep objects alive.
            Thread watcher = new Thread(null, this::watch, "textcat-watcher", 0, false);
            watcher.setDaemon(true);
            if (thread.compareAndSet(null, watcher)) {
                watcher.start();
                List<Path> present = folders.stream().filter(Files::isDirectory).toList();
                LOG.info("Watching the text catalogs for edits in "
                        + Quotes.some(present.isEmpty() ? folders : present, FOLDERS_LOGGED));
            }
        }
        if (!unwatched.isEmpty()) {
            LOG.info("These text catalogs aren't watched, because they aren't in a folder on disk: "
                    + Quotes.some(unwatched, FOLDERS_LOGGED));
        }
    }

    private void watch() {
        try (FolderEvents events = new FolderEvents()) {
            boolean changed = true;
            boolean failing = false;
            int falseAlarms = 0;
            while (thread.get() == Thread.currentThread()) {
                try {
                    if (changed) {
                        events.watch(folders);
                        events.watch(reloader.foldersToWatch());
                    }
                    // Another busy file in the folder, such as a log, must not cause constant polling.
                    if (falseAlarms > MAX_FALSE_ALARMS) {
                        Thread.sleep(interval.toMillis());
                    }
                    Set<Path> reported = events.await(falseAlarms > MAX_FALSE_ALARMS ? Duration.ZERO : interval);
                    changed = reloader.poll(reported);
                    falseAlarms = !reported.isEmpty() && !changed ? Math.min(falseAlarms, MAX_FALSE_ALARMS) + 1 : 0;
                    failing = false;
                } catch (InterruptedException e) {
                    LOG.trace("Interrupted; only stop() ends the watching");
                } catch (Throwable e) {
                    if (!failing) {
                        LOG.warn("Couldn't check the text catalogs for edits. Watching goes on.", e);
                    }
                    failing = true;
                    changed = false;
                }
            }
        }
    }

    @Override
    public void stop() {
        Thread watcher = thread.getAndSet(null);
        // A listener on the watcher's own thread may close the context.
        if (watcher != null && watcher != Thread.currentThread()) {
            watcher.interrupt();
            try {
                watcher.join(STOP_TIMEOUT.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public boolean isRunning() {
        return thread.get() != null;
    }
}
