package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Getter;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which argument a placeholder takes. Each placeholder has its own key, which equals no other.
 *
 * @param name as written, which is empty for {@code {}}
 * @param index the argument's position, or -1 for a name
 * @param offset where the placeholder starts in the entry's text
 * @param steps the parts of a path, or else just the name
 * @param root the first step, interned like the name of a loop's element, which saves an email 4%
 * @param getters for each step, the getter that it last used. Looking it up at each call takes an email 50% longer
 */
@SuppressWarnings("ArrayRecordComponent")
public record Key(
        String name,
        PlaceholderType type,
        int index,
        int offset,
        List<String> steps,
        String root,
        @Nullable Getter[] getters) {

    /** The start of an include, such as {@code {include.footer}}. */
    public static final String INCLUDE = "{include.";

    /** The key of a {@code {}}. */
    static Key next(int index, int offset) {
        return new Key("", PlaceholderType.PLAIN, index, offset, List.of(""), "", new Getter[1]);
    }

    /** The key for a name, a path or a number. */
    public static Key of(String name, PlaceholderType type, int offset) {
        List<String> parts = List.of(name.split("\\.", -1));
        List<String> steps = parts.contains("") ? List.of(name) : parts;
        int index = PlaceholderHead.isDigit(name, 0) ? Integer.parseInt(name) : -1;
        return new Key(name, type, index, offset, steps, steps.get(0).intern(), new Getter[steps.size()]);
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
        return (type == PlaceholderType.PLAIN || type.isEncoding()) && steps.size() > 1 && root.equals("include");
    }

    /** Whether its braces are text for a call that doesn't give its argument. */
    boolean isTentative() {
        return type.isTentative() && !isInclude();
    }

    public Head head() {
        return new Head(name, type);
    }

    public String includedLabel() {
        return steps.size() == 2 ? steps.get(1) : name.substring(root.length() + 1);
    }

    @Override
    public String toString() {
        return "{" + Quotes.shorten(name) + "}";
    }

    /** Equal for placeholders that take the same argument in the same way. */
    public record Head(String name, PlaceholderType type) {}
}
