package io.github.textcat.internal.spring.store;

import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Snapshot;
import java.util.stream.Stream;

/** Checks that a snapshot has what the application needs. Every guard runs at start-up and before each reload. */
public interface ReloadGuard {

    /** Adds hints, and the errors that reject the shared files. At start-up, {@code next} is {@code current}. */
    void checkShared(Snapshot current, Snapshot next, CodeReport report);

    /**
     * Does the same for one tenant, once the shared files below {@code next} have passed. For a new tenant, {@code current}
     * is the shared snapshot.
     */
    void checkTenant(Snapshot current, Snapshot next, CodeReport report);

    /** The labels that it knows the application's code to name. */
    default Stream<String> labelsInUse() {
        return Stream.empty();
    }

    /** False if it also reads other text, whose includes may lead anywhere. A shared edit then reaches every tenant. */
    default boolean readsOnlyTheFiles() {
        return true;
    }
}
