package io.github.textcat.internal.template;

import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.stream.Stream;

/** Which argument a placeholder takes. A key belongs to one placeholder, and is compared by identity. */
public final class Key {

    private final String name;
    private final int index;
    private final int offset;
    private final List<String> steps;
    private final String root;
    private final boolean path;

    private Key(String name, int index, int offset) {
        List<String> parts = name.indexOf('.') < 0
                ? List.of()
                : Stream.of(name.split("\\.", -1)).map(String::intern).toList();
        // Interned, so that they equal a literal or a parameter's name without comparing characters.
        this.name = name.intern();
        this.steps = parts.isEmpty() || parts.contains("") ? List.of(this.name) : parts;
        this.index = index;
        this.offset = offset;
        this.root = steps.get(0);
        this.path = steps.size() > 1;
    }

    /** The key of a {@code {}}. */
    static Key next(int index, int offset) {
        return new Key("", index, offset);
    }

    /** The key for a name, a path or a number. */
    public static Key of(String name, int offset) {
        return new Key(name, PlaceholderHead.isDigit(name, 0) ? Integer.parseInt(name) : -1, offset);
    }

    /** The name as written. It is empty for {@code {}}. */
    public String name() {
        return name;
    }

    /** The argument's position, or -1 for a name. */
    public int index() {
        return index;
    }

    /** Where the placeholder starts in the entry's text. */
    public int offset() {
        return offset;
    }

    /** The parts of a path, or else just the name. */
    public List<String> steps() {
        return steps;
    }

    public String root() {
        return root;
    }

    public boolean isNamed() {
        return index < 0;
    }

    boolean isPath() {
        return path;
    }

    @Override
    public String toString() {
        return "{" + Quotes.shorten(name) + "}";
    }
}
