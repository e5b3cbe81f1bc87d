package io.github.textcat.internal.template;

import java.util.function.BiFunction;

/** Finds the entries that the entry being filled includes. */
public interface Includes {

    /** Has the entry that a key names filled, with the finder of its own includes. Or throws a {@link PlaceholderException}. */
    String fill(Key key, BiFunction<CompiledText, Includes, String> filler);
}
