package io.github.textcat;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Markup that is already safe. In an entry whose label ends in {@code .html}, it is printed without escaping. A bundle
 * method for such an entry may return it, and the result can then be passed to a layout.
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
