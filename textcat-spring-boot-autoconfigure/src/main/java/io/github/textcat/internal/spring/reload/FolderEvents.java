package io.github.textcat.internal.spring.reload;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Ends the wait between polls early when the file system reports an edit. Polling also works without events. */
final class FolderEvents implements AutoCloseable {

    private static final Log LOG = LogFactory.getLog(FolderEvents.class);

    private @Nullable WatchService service;

    void watch(Collection<Path> folders) {
        for (Path folder : folders) {
            try {
                if (service == null) {
                    service = folder.getFileSystem().newWatchService();
                }
                folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
            } catch (IOException | UnsupportedOperationException e) {
                LOG.debug("Only polling will find edits in " + folder, e);
            }
        }
    }

    /** Waits, and returns the folders whose events ended the wait early. */
    Set<Path> await(Duration timeout) throws InterruptedException {
        if (service == null) {
            Thread.sleep(timeout.toMillis());
            return Set.of();
        }
        Set<Path> folders = new HashSet<>();
        for (WatchKey key = service.poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
                key != null;
                key = service.poll()) {
            folders.add((Path) key.watchable());
            key.pollEvents();
            key.reset();
        }
        return folders;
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
