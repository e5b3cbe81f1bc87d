package io.github.textcat.internal.spring.reload;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Ends the wait between two polls early, where the file system reports edits. Nothing depends on its doing so. */
final class FolderEvents implements AutoCloseable {

    private static final Log LOG = LogFactory.getLog(FolderEvents.class);

    private @Nullable WatchService service;

    void watch(Collection<Path> folders) {
        for (Path folder : folders) {
            try {
                if (service == null) {
                    service = folder.getFileSystem().newWatchService();
                }
                folder.register(
                        service,
                        StandardWatchEventKinds.ENTRY_CREATE,
                        StandardWatchEventKinds.ENTRY_MODIFY,
                        StandardWatchEventKinds.ENTRY_DELETE);
            } catch (IOException | UnsupportedOperationException e) {
                LOG.debug("Only polling will find edits in " + folder, e);
            }
        }
    }

    /** Waits, and returns whether an event cut that short. */
    boolean await(Duration longest) throws InterruptedException {
        if (service == null) {
            Thread.sleep(longest.toMillis());
            return false;
        }
        WatchKey key = service.poll(longest.toMillis(), TimeUnit.MILLISECONDS);
        boolean woken = key != null;
        for (; key != null; key = service.poll()) {
            key.pollEvents();
            key.reset();
        }
        return woken;
    }

    @Override
    public void close() {
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException e) {
            LOG.debug("Couldn't stop listening for edits", e);
        }
    }
}
