package io.github.textcat.internal.spring.reload;

import java.time.Duration;

/** Decides when to try again after a failure that may pass by itself, as when a file or an application's own catalog is down. */
final class Retries {

    private static final Duration FIRST_WAIT = Duration.ofMillis(250);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    // Zero while there is nothing to try again.
    private long waitNanos;
    private long triedAt;

    /** Takes whether there is such a failure now. The first wait starts when there is. */
    synchronized boolean isDue(boolean needed) {
        if (!needed) {
            waitNanos = 0;
        } else if (waitNanos == 0) {
            tried(true);
        }
        return needed && System.nanoTime() - triedAt >= waitNanos;
    }

    /** Doubles the wait, unless it was an edit that caused the attempt. */
    synchronized void tried(boolean edited) {
        waitNanos = edited ? FIRST_WAIT.toNanos() : Math.min(2 * waitNanos, LONGEST_WAIT.toNanos());
        triedAt = System.nanoTime();
    }
}
