package io.github.textcat.internal.spring.reload;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells the application of reloads, in order and one at a time, with no lock held. A thread that finds another at it
 * leaves its own announcement to that one, and waits only while waiting is safe.
 */
final class NotificationQueue {

    private static final long LOOK_MILLIS = 10;
    private static final int MOST_LOOKS = 200;

    private final Queue<Runnable> pending = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Thread> speaker = new AtomicReference<>();
    private volatile CountDownLatch latest = new CountDownLatch(0);

    /** Queues an announcement. The caller's lock gives them their order. */
    void add(Runnable announcement) {
        CountDownLatch made = new CountDownLatch(1);
        latest = made;
        pending.add(() -> {
            try {
                announcement.run();
            } finally {
                made.countDown();
            }
        });
    }

    /** Returns whether all that were queued have been made. If not, they will be, by the thread that is making one. */
    boolean deliver() {
        CountDownLatch awaited = latest;
        try {
            for (int look = 0; look < MOST_LOOKS; look++) {
                speak();
                Thread other = speaker.get();
                if (awaited.getCount() == 0 || other == Thread.currentThread()) {
                    break;
                }
                if (awaited.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)
                        || (other != null && other.getState() == Thread.State.BLOCKED)) {
                    break;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return awaited.getCount() == 0;
    }

    private void speak() {
        while (!pending.isEmpty() && speaker.compareAndSet(null, Thread.currentThread())) {
            try {
                for (Runnable next = pending.poll(); next != null; next = pending.poll()) {
                    next.run();
                }
            } finally {
                speaker.set(null);
            }
        }
    }
}
