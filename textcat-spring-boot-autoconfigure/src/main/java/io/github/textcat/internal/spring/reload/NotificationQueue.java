package io.github.textcat.internal.spring.reload;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs reload notifications in order, one at a time, with no lock held. If another thread is already delivering, that
 * thread also runs the new notifications. The caller waits for a limited time, and not if that thread is blocked.
 */
final class NotificationQueue {

    private static final long WAIT_MILLIS = 10;
    private static final int MAX_WAITS = 200;

    private final Queue<Runnable> pending = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Thread> deliveringThread = new AtomicReference<>();
    private volatile CountDownLatch latest = new CountDownLatch(0);

    /** Queues a notification. The caller must hold a lock, which decides the order. */
    void add(Runnable notification) {
        CountDownLatch done = new CountDownLatch(1);
        latest = done;
        pending.add(() -> {
            try {
                notification.run();
            } finally {
                done.countDown();
            }
        });
    }

    /** Returns whether all queued notifications have run. If not, the thread that is delivering will run the rest. */
    boolean deliver() {
        CountDownLatch awaited = latest;
        try {
            for (int attempt = 0; attempt < MAX_WAITS; attempt++) {
                runPending();
                Thread other = deliveringThread.get();
                if (awaited.getCount() == 0 || other == Thread.currentThread()) {
                    break;
                }
                if (awaited.await(WAIT_MILLIS, TimeUnit.MILLISECONDS)
                        || (other != null && other.getState() == Thread.State.BLOCKED)) {
                    break;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return awaited.getCount() == 0;
    }

    private void runPending() {
        while (!pending.isEmpty() && deliveringThread.compareAndSet(null, Thread.currentThread())) {
            try {
                for (Runnable next = pending.poll(); next != null; next = pending.poll()) {
                    next.run();
                }
            } finally {
                deliveringThread.set(null);
            }
        }
    }
}
