package io.github.textcat.internal.template;

import io.github.textcat.internal.wording.Quotes;
import java.util.List;

/** Which argument a placeholder takes. Each placeholder has its own key, which equals no other. */
public final class Key {
    /** The start of an include, such as {@code {include.footer}}. */
    public static final String INCLUDE = "{include.";

    private final String name;
    private final PlaceholderType type;
    private final int index;
    private final int offset;

    private final List<String> steps;
    private final String includedLabel;

    private Key(String name, PlaceholderType type, int index, int offset) {
        List<String> parts = List.of(name.split("\\.", -1));
        this.name = name;
        this.type = type;
        this.index = index;
        this.offset = offset;

        this.steps = parts.contains("") ? List.of(name) : parts;
        this.includedLabel = steps.size() > 1 ? name.substring(root().length() + 1) : "";
    }

    /** The key of a {@code {}}. */
    static Key next(int index, int offset) {
        return new Key("", PlaceholderType.PLAIN, index, offset);
    }

    /** The key for a name, a path or a number. */
    public static Key of(String name, PlaceholderType type, int offset) {
        int index = PlaceholderHead.isDigit(name, 0) ? Integer.parseInt(name) : -1;
        return new Key(name, type, index, offset);
    }

    /** As written, which is empty for {@code {}}. */
    public String name() {
        return name;
    }

    public PlaceholderType type() {
        return type;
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

    /** The first step. */
    public String root() {
        return steps.get(0);
    }

    /** Whether it is written as a number, as in {@code {0}}. */
    boolean isNumbered() {
        return index >= 0 && !name.isEmpty();
    }

    public boolean isNamed() {
        return index < 0;
    }

    /** The name, or else the position, so that {@code {}} and {@code {0}} are the same. */
    public String argument() {
        return isNamed() ? name : Integer.toString(index);
    }

    /** Whether the key has the form of an include. An argument that its path finds still wins. */
    public boolean isInclude() {
        return (type == PlaceholderType.PLAIN || type.isEncoding()) && steps.size() > 1 && root().equals("include");
    }

    /** Whether its braces are text for a call that doesn't give its argument. */
    boolean isTentative() {
        return type.isTentative() && !isInclude();
    }

    public Head head() {
        return new Head(name, type);
    }

    /** All after the first step, which in an include is the label. */
    public String includedLabel() {
        return includedLabel;
    }

    @Override
    public String toString() {
        return "{" + Quotes.shorten(name) + "}";
    }

    /** Equal for placeholders that take the same argument in the same way. */
    public record Head(String name, PlaceholderType type) {}
}
