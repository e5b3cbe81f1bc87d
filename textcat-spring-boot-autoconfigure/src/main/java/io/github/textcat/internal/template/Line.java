package io.github.textcat.internal.template;

import java.util.List;

/** One line of a template that may disappear, or a run of lines that can't. Immutable. */
final class Line {
    /** The one before the line. */
    final String lineBreak;

    /** Whether it has nothing but spaces. */
    final boolean isBlank;

    private final boolean alwaysStays;

    // These alternate, so there is one more literal.
    private final String[] literals;
    private final Placeholder[] placeholders;

    Line(String lineBreak, List<String> literals, List<Placeholder> placeholders, boolean hasText) {
        this.lineBreak = lineBreak;
        this.isBlank = !hasText && placeholders.isEmpty();
        this.alwaysStays = hasText || placeholders.isEmpty();
        this.literals = literals.toArray(new String[0]);
        this.placeholders = placeholders.toArray(new Placeholder[0]);
    }

    /** Returns false if the line is to disappear. */
    boolean render(Scope scope) {
        RenderedText out = scope.out;
        boolean stays = alwaysStays;
        out.appendText(literals[0]);
        for (int i = 0; i < placeholders.length; i++) {
            stays |= placeholders[i].render(scope);
            out.appendText(literals[i + 1]);
        }
        return stays;
    }
}
