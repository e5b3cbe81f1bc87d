package io.github.textcat.template;

import org.jspecify.annotations.Nullable;

/** A placeholder can't be compiled or filled. The entry that catches this adds its label and place. */
public final class PlaceholderException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int offset;
    private final String action;

    PlaceholderException(Key key, String fault, String action) {
        // No stack trace: a file may hold a million malformed placeholders.
        super(key + " " + fault, null, false, false);
        this.offset = key.offset();
        this.action = action;
    }

    static PlaceholderException malformed(Key key, String why, String action) {
        return new PlaceholderException(key, "is malformed: " + why + ".", action);
    }

    static PlaceholderException unsuitable(Key key, String wanted, @Nullable Object value) {
        String given = value == null ? "null" : "a " + value.getClass().getName();
        return new PlaceholderException(
                key, "needs " + wanted + ", but was given " + given + ".", "Pass " + wanted + ", or change the type.");
    }

    public int offset() {
        return offset;
    }

    public String action() {
        return action;
    }
}
