package io.github.textcat.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry's text, or a branch of it, compiled into lines. Immutable.
 *
 * <p>A line that has only spaces and placeholders disappears, with one line break, if all of those placeholders do.
 */
final class Template {
    private final Line[] lines;
    private final List<Placeholder> placeholders;
    // Set if nothing in the template can disappear, as in most.
    private final @Nullable Piece whole;
    private final int steps;
    private final boolean isEmpty;
    private final boolean startsOrEndsWithLineBreak;

    /** Takes the literal text and the placeholders in turn, so there is one more literal. */
    Template(List<String> literals, List<Placeholder> placeholders, Span span, String newline) {
        this.lines = LineSplitter.split(literals, placeholders, span, newline).toArray(new Line[0]);
        this.whole = lines.length == 1 && lines[0].kind() == Line.LineKind.TEXT ? lines[0].pieces() : null;
        this.placeholders = placeholders;
        this.steps = placeholders.size() + 1;
        this.isEmpty = placeholders.isEmpty() && literals.get(0).isEmpty();
        this.startsOrEndsWithLineBreak = LineBreaks.startsWithBreak(literals.get(0))
                || LineBreaks.endsWithBreak(literals.get(placeholders.size()));
    }

    List<Placeholder> placeholders() {
        return placeholders;
    }

    boolean isEmpty() {
        return isEmpty;
    }

    boolean startsOrEndsWithLineBreak() {
        return startsOrEndsWithLineBreak;
    }

    /** Fills the branch that a value has chosen, and returns whether it has printed anything. */
    boolean renderAsBranch(Scope scope) {
        int before = scope.out.length();
        render(scope);
        boolean printed = scope.out.length() > before;
        if (!printed) {
            scope.out.closeGap();
        }
        return printed;
    }

    /** Fills a text that has a start and an end of its own, as an entry has. */
    void renderAsPart(Scope scope) {
        int outer = scope.out.startPart();
        render(scope);
        scope.out.endPart(outer);
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. Returns false if every line has disappeared. */
    boolean render(Scope scope) {
        scope.limits.step(steps);
        if (whole == null) {
            return renderLines(scope);
        }
        whole.render(scope);
        return true;
    }

    private boolean renderLines(Scope scope) {
        RenderedText out = scope.out;
        boolean printed = false;
        for (Line line : lines) {
            if (line.kind() == Line.LineKind.BLANK && out.closeGap()) {
                continue;
            }
            int start = out.length();
            if (printed) {
                out.appendText(line.lineBreak());
            }
            if (line.pieces().render(scope) || line.kind() != Line.LineKind.PLACEHOLDERS) {
                printed = true;
            } else {
                out.removeLine(start);
            }
        }
        return printed;
    }
}
