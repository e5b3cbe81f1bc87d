package io.github.textcat.template;

import io.github.textcat.format.Quotes;
import java.util.List;

/**
 * Which argument a placeholder takes.
 *
 * @param name as written: a name or path, digits, or nothing for {@code {}}
 * @param index the argument's position, or -1 for a name
 * @param offset where the placeholder starts in the entry's text
 * @param steps the parts of a path, or else just the name
 */
public record Key(String name, int index, int offset, List<String> steps) {

    static Key of(String written, int index, int offset) {
        // Interned, so that it equals a literal or a parameter's name without comparing characters.
        String name = written.intern();
        List<String> steps = name.indexOf('.') < 0 ? List.of(name) : List.of(name.split("\\.", -1));
        return new Key(name, index, offset, steps.contains("") ? List.of(name) : steps);
    }

    /** The key for a name or a number. */
    public static Key of(String name, int offset) {
        return of(name, PlaceholderHead.isDigit(name, 0) ? Integer.parseInt(name) : -1, offset);
    }

    public boolean isNamed() {
        return index < 0;
    }

    boolean isPath() {
        return steps.size() > 1;
    }

    public String root() {
        return steps.get(0);
    }

    @Override
    public String toString() {
        return "{" + Quotes.shorten(name) + "}";
    }
}
