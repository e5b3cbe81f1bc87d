package io.github.textcat.internal.spring.reload;

import java.time.Duration;

/** Decides when to try a rejected edit again. The cause may pass, as when an application's own catalog is down. */
final class Retries {

    private static final Duration FIRST_WAIT = Duration.ofMillis(250);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    // Zero if no edit is waiting.
    private long waitNanos;
    private long failedAt;

    /** Doubles the wait, unless the files have changed since the last failure. */
    synchronized void failed(boolean filesChanged) {
        boolean first = filesChanged || waitNanos == 0;
        waitNanos = first ? FIRST_WAIT.toNanos() : Math.min(2 * waitNanos, LONGEST_WAIT.toNanos());
        failedAt = System.nanoTime();
    }

    synchronized void succeeded() {
        waitNanos = 0;
    }

    synchronized boolean isDue() {
        return waitNanos > 0 && System.nanoTime() - failedAt >= waitNanos;
    }
}
