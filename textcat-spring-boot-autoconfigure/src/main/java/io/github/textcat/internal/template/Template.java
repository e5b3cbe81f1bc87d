package io.github.textcat.internal.template;

import java.util.List;

/** An entry's text, or a branch of it, compiled: literal text and placeholders in turn. Immutable. */
final class Template {

    private final String[] literals;
    private final Placeholder[] placeholders;
    // Whether it has no branches or includes, so that each placeholder prints one piece of text.
    final boolean flat;
    private final EmptyLines emptyLines;

    Template(List<String> literals, List<Placeholder> placeholders, EmptyLines emptyLines) {
        this.emptyLines = emptyLines;
        this.flat = placeholders.stream()
                .allMatch(part -> part instanceof Placeholder.Keyed keyed
                        && !keyed.key().type().hasBranches());
        this.literals = literals.toArray(new String[0]);
        this.placeholders = placeholders.toArray(new Placeholder[0]);
    }

    List<String> literals() {
        return List.of(literals);
    }

    List<Placeholder> placeholders() {
        return List.of(placeholders);
    }

    /** The number of literals and placeholders. */
    int size() {
        return literals.length + placeholders.length;
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. In a plural's branch, # stands for {@code count}. */
    void render(Arguments arguments, RenderedText out, String count) {
        out.steps += literals.length;
        if (flat) {
            out.append(literals[0]);
            for (int i = 0; i < placeholders.length; i++) {
                ((Placeholder.Keyed) placeholders[i]).render(arguments, out, count);
                out.append(literals[i + 1]);
            }
            return;
        }
        CharacterBuffer text = out.buffer();
        int start = text.length();
        text.append(literals[0]);
        for (int i = 0; i < placeholders.length; i++) {
            int before = text.length();
            placeholders[i].render(arguments, out, count);
            if (text.length() == before && placeholders[i].indent() >= 0) {
                emptyLines.remove(out, start, placeholders[i].indent(), literals[i + 1], i + 1 == placeholders.length);
            } else {
                text.append(literals[i + 1]);
            }
        }
    }
}
