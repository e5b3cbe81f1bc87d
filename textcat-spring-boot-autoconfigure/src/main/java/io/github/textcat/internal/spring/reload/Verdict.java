package io.github.textcat.internal.spring.reload;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.state.CatalogState;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ReloadAttempt} has decided.
 *
 * @param next all that is accepted
 * @param waiting null unless the shared files are rejected
 */
record Verdict(
        CatalogState previous,
        CatalogState next,
        Changes changes,
        @Nullable WaitingEdit waiting) {

    static Verdict of(CatalogState previous, CatalogState next, @Nullable WaitingEdit waiting) {
        return new Verdict(previous, next, new Changes(previous, next), waiting);
    }

    /** Throws for the shared files if they are rejected, or else for the tenants' edits that are. */
    void throwIfRejected() {
        TextCatalogException failure = waiting != null ? waiting.errors().toException() : changes.rejection();
        if (failure != null) {
            throw failure;
        }
    }
}
