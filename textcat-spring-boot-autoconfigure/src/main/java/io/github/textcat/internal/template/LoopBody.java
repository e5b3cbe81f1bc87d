package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Getter;
import io.github.textcat.internal.value.ValueException;
import org.jspecify.annotations.Nullable;

/**
 * The body of an {@code each}, which is where most of a long email's time goes. If the body has no branches or includes,
 * this fills it faster than its template does: it reads {@code {line.name}} straight from the element.
 */
final class LoopBody {

    private final Template template;
    private final String element;
    private final char[][] literals;
    private final Placeholder.Keyed[] placeholders;
    // For each placeholder that is a property of the element, its getter. A race is harmless, since getters are
    // immutable.
    private final @Nullable Getter[] getters;

    LoopBody(Template template, String element) {
        this.template = template;
        this.element = element;
        this.literals = template.flat
                ? template.literals().stream().map(String::toCharArray).toArray(char[][]::new)
                : new char[0][];
        this.placeholders =
                template.flat ? template.placeholders().toArray(Placeholder.Keyed[]::new) : new Placeholder.Keyed[0];
        this.getters = new Getter[placeholders.length];
    }

    void render(@Nullable Object current, Arguments arguments, RenderedText out) {
        if (literals.length == 0) {
            template.render(arguments, out, "");
            return;
        }
        CharacterBuffer text = out.buffer();
        out.steps += literals.length;
        text.append(literals[0]);
        for (int i = 0; i < getters.length; i++) {
            Getter getter = getters[i];
            Placeholder.Keyed placeholder = placeholders[i];
            if (getter != null && current != null && current.getClass() == getter.owner()) {
                placeholder.renderValue(read(getter, current, placeholder), arguments, out);
            } else {
                placeholder.render(arguments, out, "");
                Key key = placeholder.key();
                getters[i] = key.steps().size() == 2 && key.root().equals(element) ? key.getters()[1] : null;
            }
            text.append(literals[i + 1]);
        }
    }

    private static @Nullable Object read(Getter getter, Object current, Placeholder.Keyed placeholder) {
        try {
            return getter.read(current);
        } catch (ValueException e) {
            throw new PlaceholderException(placeholder.key(), e);
        }
    }
}
