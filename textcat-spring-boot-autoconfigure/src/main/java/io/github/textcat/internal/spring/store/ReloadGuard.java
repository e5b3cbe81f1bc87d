package io.github.textcat.internal.spring.store;

import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Failures;

/** Checks that a snapshot has what the application needs. Every guard runs at start-up and before each reload. */
public interface ReloadGuard {

    /** Adds hints, and the errors that reject {@code next}. At start-up, {@code next} is {@code current}. Once the shared
     * snapshot has passed, each tenant's is checked too. */
    void check(Snapshot current, Snapshot next, Failures errors, CodeHints hints);
}
