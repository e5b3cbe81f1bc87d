package io.github.textcat.internal.template;

/** Finds the entries that the entry being filled includes. */
public interface Includes {

    /** Fills the entry that a key names into the output, or throws a {@link PlaceholderException}. */
    void render(Key key, Arguments arguments, RenderedText out);
}
