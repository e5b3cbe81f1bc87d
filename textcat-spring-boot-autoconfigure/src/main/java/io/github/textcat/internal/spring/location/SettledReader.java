package io.github.textcat.internal.spring.location;

import io.github.textcat.TextCatalogException;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a set of files once they have stopped changing, so that no half-written file is ever used. */
public final class SettledReader<T> {
    /** How long files must stay unchanged before the watcher reads them. */
    public static final Duration QUIET = Duration.ofMillis(20);

    /** How long a caller waits for that. */
    public static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** How long to wait after a file is deleted or emptied. Many editors do that briefly while saving. */
    private static final Duration QUIET_AFTER_LOSS = Duration.ofMillis(500);

    private final Supplier<Scan> scanner;
    private final Function<Scan, T> load;
    private volatile Scan lastRead;

    // The state that the files were last seen in, while they wait to be read.
    private @Nullable Scan waiting;
    private long unchangedSince;

    public SettledReader(Supplier<Scan> scanner, Function<Scan, T> load, Scan lastRead) {
        this.scanner = scanner;
        this.load = load;
        this.lastRead = lastRead;
    }

    public Scan lastRead() {
        return lastRead;
    }

    public boolean mayHaveChanged() {
        Scan known = lastRead;
        return !known.isReliable() || !scanner.get().sameAs(known);
    }

    /** Waits until it can read the files. */
    public synchronized T read(Duration quiet) throws InterruptedException {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        waiting = null;
        while (System.nanoTime() - deadline < 0) {
            T loaded = tryToRead(quiet);
            if (loaded != null) {
                return loaded;
            }
            Thread.sleep(QUIET.toMillis());
        }
        throw new TextCatalogException(
                "The catalog files kept changing for " + TIMEOUT.toSeconds() + " seconds.",
                "Check that textcat.locations matches no file that is written all the time.");
    }

    /** Returns null if the files haven't been unchanged for long enough, or have changed while they were being read. */
    synchronized @Nullable T tryToRead(Duration quiet) {
        Scan scan = look();
        Duration wanted = scan.hasLostSince(lastRead) ? QUIET_AFTER_LOSS : quiet;
        if (System.nanoTime() - unchangedSince < wanted.toNanos()) {
            return null;
        }
        try {
            T loaded = load.apply(scan);
            return confirm(scan) ? loaded : null;
        } catch (TextCatalogException e) {
            // An error counts only if a second scan shows that no half-written file caused it.
            if (confirm(scan)) {
                throw e;
            }
            return null;
        }
    }

    private Scan look() {
        Scan scan = scanner.get();
        if (waiting == null || !scan.sameAs(waiting)) {
            unchangedSince = System.nanoTime();
        }
        waiting = scan;
        return scan;
    }

    private boolean confirm(Scan read) {
        if (!look().sameAs(read)) {
            return false;
        }
        lastRead = read;
        waiting = null;
        return true;
    }
}
