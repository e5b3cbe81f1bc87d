package io.github.textcat;

import org.jspecify.annotations.Nullable;

/**
 * The base class of textcat's exceptions. Its message is the {@link #description()} followed by the {@link #action()}.
 * When it reports several errors, the description has each error's fix directly below that error.
 */
public class TextCatalogException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String description;
    private final String action;

    /** Creates an exception from a description of what went wrong and how to fix it. */
    public TextCatalogException(String description, String action) {
        this(description, action, null);
    }

    /** Creates an exception from a description of what went wrong, how to fix it, and the cause. */
    public TextCatalogException(String description, String action, @Nullable Throwable cause) {
        super(description + (description.contains("\n") ? "\n" : " ") + action, cause);
        this.description = description;
        this.action = action;
    }

    /** Returns what went wrong, with the file and line if there are any. */
    public String description() {
        return description;
    }

    /** Returns how to fix it. */
    public String action() {
        return action;
    }
}
