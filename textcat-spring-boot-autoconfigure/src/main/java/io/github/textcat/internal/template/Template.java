package io.github.textcat.internal.template;

import java.util.ArrayList;
import java.util.List;

/**
 * An entry's text, or a branch of it, compiled into lines. Immutable.
 *
 * <p>A line that has only spaces and placeholders disappears, with one line break, if all of those placeholders do.
 */
final class Template {

    private final Line[] lines;
    private final List<Placeholder> placeholders;

    /** Takes the literal text and the placeholders in turn, so there is one more literal. */
    Template(List<String> literals, List<Placeholder> placeholders, Span span, String newline, boolean isBranch) {
        this.placeholders = placeholders;
        // A text in which no line can disappear is left as one. Splitting it takes a message nearly twice as long.
        boolean split = isBranch || !placeholders.stream().allMatch(Template::isValue);
        List<Line> found = new ArrayList<>();
        String lineBreak = "";
        List<String> texts = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < literals.size(); i++) {
            String literal = literals.get(i);
            int start = 0;
            for (int at = 0; split && at < literal.length(); at = Math.max(at + 1, start)) {
                if (LineBreaks.isBreak(literal.charAt(at))) {
                    texts.add(literal.substring(start, at));
                    found.add(Line.of(
                            lineBreak, texts, placeholders.subList(first, i), span.startsLine() || !found.isEmpty()));
                    start = LineBreaks.breakAfter(literal, at, newline);
                    lineBreak = literal.substring(at, start);
                    texts.clear();
                    first = i;
                }
            }
            texts.add(literal.substring(start));
        }
        boolean whole = (span.startsLine() || !found.isEmpty()) && span.endsLine();
        found.add(Line.of(lineBreak, texts, placeholders.subList(first, placeholders.size()), whole));
        this.lines = found.toArray(new Line[0]);
    }

    private static boolean isValue(Placeholder placeholder) {
        return placeholder instanceof Placeholder.Keyed keyed && keyed.printer() instanceof Placeholder.ValuePrinter;
    }

    List<Placeholder> placeholders() {
        return placeholders;
    }

    boolean startsOrEndsWithLineBreak() {
        return lines.length > 1 && (lines[0].isBlank() || lines[lines.length - 1].isBlank());
    }

    /** Fills the branch that a value has chosen, and returns whether it has printed anything. */
    boolean print(Arguments arguments, Scope scope) {
        int before = scope.out().length();
        render(arguments, scope);
        boolean printed = scope.out().length() > before;
        if (!printed) {
            scope.out().closeGap();
        }
        return printed;
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. Returns false if every line has disappeared. */
    boolean render(Arguments arguments, Scope scope) {
        RenderedText out = scope.out();
        scope.limits().step(placeholders.size() + 1);
        boolean printed = false;
        for (Line line : lines) {
            if (line.isBlank() && out.closeGap()) {
                continue;
            }
            int start = out.length();
            out.appendText(printed ? line.lineBreak : "");
            if (line.render(arguments, scope)) {
                printed = true;
            } else {
                out.removeLine(start);
            }
        }
        return printed;
    }

    /**
     * One line.
     *
     * @param lineBreak the one before the line
     * @param hasText whether it has more than spaces and placeholders, or shares a line with the text around its branch
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Line(String lineBreak, String[] literals, Placeholder[] placeholders, boolean hasText) {

        static Line of(String lineBreak, List<String> literals, List<Placeholder> placeholders, boolean whole) {
            boolean hasText =
                    !whole || literals.stream().anyMatch(text -> LineBreaks.blanksBefore(text, text.length(), 0) > 0);
            return new Line(
                    lineBreak, literals.toArray(new String[0]), placeholders.toArray(new Placeholder[0]), hasText);
        }

        boolean isBlank() {
            return !hasText && placeholders.length == 0;
        }

        boolean render(Arguments arguments, Scope scope) {
            boolean stays = hasText || placeholders.length == 0;
            scope.out().appendText(literals[0]);
            for (int i = 0; i < placeholders.length; i++) {
                stays |= placeholders[i].render(arguments, scope);
                scope.out().appendText(literals[i + 1]);
            }
            return stays;
        }
    }
}
