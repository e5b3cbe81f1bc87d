package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;

/** Counts one call's work. The limits are far above real use, and stop loops and includes that double the text at each level. */
public final class Limits {

    // Deeper nesting could overflow a small stack.
    public static final int MOST_LEVELS = 200;
    private static final int MOST_STEPS = 5_000_000;
    private static final int MOST_CHARACTERS = 32_000_000;

    private int steps;

    void step(int count) {
        steps += count;
    }

    void check(int characters, int levels) {
        if (steps > MOST_STEPS || characters > MOST_CHARACTERS) {
            throw tooLarge(steps > MOST_STEPS ? "5 million steps" : "32 million characters");
        }
        if (levels > MOST_LEVELS) {
            throw tooLarge(MOST_LEVELS + " levels of includes and branches");
        }
    }

    public static ValueException tooLarge(String limit) {
        return new ValueException(
                "expands past the limit of " + limit + ".",
                "Nest fewer loops and includes, or make the text in several calls.");
    }
}
