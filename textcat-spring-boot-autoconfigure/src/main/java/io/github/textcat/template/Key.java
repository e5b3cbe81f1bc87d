package io.github.textcat.template;

import io.github.textcat.format.Quotes;

/**
 * Which argument a placeholder takes.
 *
 * @param name as written: a name, digits, or nothing for {@code {}}
 * @param index the argument's position, or -1 for a name
 * @param offset where the placeholder starts in the entry's text
 */
public record Key(String name, int index, int offset) {

    boolean isNamed() {
        return index < 0;
    }

    /** The same for every placeholder that takes this argument. */
    String argument() {
        return isNamed() ? name : Integer.toString(index);
    }

    @Override
    public String toString() {
        return "{" + Quotes.shorten(name) + "}";
    }
}
