package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** An {@code each} while a call prints it. */
final class RunningLoop {
    private final int slot;
    final @Nullable RunningLoop outer;

    /** That of the current element, from 1. */
    int position;

    RunningLoop(int slot, @Nullable RunningLoop outer) {
        this.slot = slot;
        this.outer = outer;
    }

    /** The position in this loop, or in the one around it, whose element has the slot. */
    int positionIn(int wanted) {
        return slot == wanted ? position : requireNonNull(outer).positionIn(wanted);
    }
}
