package io.github.textcat.internal.template;

import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which argument a placeholder takes.
 *
 * @param name as written, which is empty for {@code {}}
 * @param index the argument's position, or -1 for a name
 * @param offset where the placeholder starts in the entry's text
 * @param steps the parts of a path, or else just the name
 */
public record Key(String name, int index, int offset, List<String> steps, String root) {

    /** The key of a {@code {}}. */
    static Key next(int index, int offset) {
        return new Key("", index, offset, List.of(""), "");
    }

    /** The key for a name, a path or a number. Names are interned, so that they compare quickly with literals. */
    public static Key of(String name, int offset) {
        List<String> parts = name.indexOf('.') < 0
                ? List.of()
                : Stream.of(name.split("\\.", -1)).map(String::intern).toList();
        List<String> steps = parts.isEmpty() || parts.contains("") ? List.of(name.intern()) : parts;
        int index = PlaceholderHead.isDigit(name, 0) ? Integer.parseInt(name) : -1;
        return new Key(name.intern(), index, offset, steps, steps.get(0));
    }

    public boolean isNamed() {
        return index < 0;
    }

    @Override
    public String toString() {
        return "{" + Quotes.shorten(name) + "}";
    }
}
