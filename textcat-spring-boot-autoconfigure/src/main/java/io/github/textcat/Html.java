package io.github.textcat;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * HTML that is already safe, and so is not escaped again. It applies in entries whose label ends in {@code .html}.
 * A bundle method for such an entry may return {@code Html}, so that you can pass the result to a layout.
 */
public final class Html {

    private final String markup;

    private Html(String markup) {
        this.markup = requireNonNull(markup, "markup");
    }

    /** Marks a string as safe, without changing it. Never pass text that a user typed, unless it has been sanitized. */
    public static Html trusted(String markup) {
        return new Html(markup);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Html html && markup.equals(html.markup);
    }

    @Override
    public int hashCode() {
        return markup.hashCode();
    }

    /** Returns the markup. */
    @Override
    public String toString() {
        return markup;
    }
}
