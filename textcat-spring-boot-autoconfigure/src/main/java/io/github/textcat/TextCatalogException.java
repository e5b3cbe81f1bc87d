package io.github.textcat;

import org.jspecify.annotations.Nullable;

/**
 * The root of textcat's failures. The message is the {@link #description()}, which starts with {@code source:line}
 * where there is one, then the {@link #action()}.
 */
public class TextCatalogException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String description;
    private final String action;

    /** Creates a failure from what went wrong and what to do about it. */
    public TextCatalogException(String description, String action) {
        this(description, action, null);
    }

    /** Creates a failure from what went wrong, what to do about it, and the failure beneath it. */
    public TextCatalogException(String description, String action, @Nullable Throwable cause) {
        super(description + (description.contains("\n") ? "\n" : " ") + action, cause);
        this.description = description;
        this.action = action;
    }

    /** Returns what went wrong, and where. */
    public String description() {
        return description;
    }

    /** Returns what to do about it. */
    public String action() {
        return action;
    }
}
