package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a template into {@link Line}s. Neighbours that can never disappear are joined, so that a call copies them in one piece. */
final class LineSplitter {
    private final Span span;
    private final String newline;
    private final List<Line> lines = new ArrayList<>();

    // The lines above the current one that the current one may still be joined to.
    private @Nullable Draft above;
    private Draft current = new Draft("");

    private LineSplitter(Span span, String newline) {
        this.span = span;
        this.newline = newline;
    }

    /** Takes the literal text and the placeholders in turn, so there is one more literal. */
    static List<Line> split(List<String> literals, List<Placeholder> placeholders, Span span, String newline) {
        LineSplitter splitter = new LineSplitter(span, newline);
        // A branch's first and last lines may go on in the text around it.
        splitter.current.hasText = !span.startsLine();
        for (int i = 0; i < placeholders.size(); i++) {
            splitter.addLiteral(literals.get(i));
            splitter.current.add(placeholders.get(i));
        }
        splitter.addLiteral(literals.get(placeholders.size()));
        return splitter.finish();
    }

    private void addLiteral(String literal) {
        int start = 0;
        int end = LineBreaks.nextBreak(literal, start);
        while (end < literal.length()) {
            current.add(literal, start, end);
            start = LineBreaks.breakAfter(literal, end, newline);
            endLine();
            current = new Draft(literal.substring(end, start));
            end = LineBreaks.nextBreak(literal, start);
        }
        current.add(literal, start, end);
    }

    private List<Line> finish() {
        current.hasText |= !span.endsLine();
        endLine();
        lines.add(requireNonNull(above).toLine());
        return lines;
    }

    private void endLine() {
        if (above != null && above.hasText && (current.hasText || (current.isBlank() && !above.mayEndInGap))) {
            above.join(current);
            return;
        }
        if (above != null) {
            lines.add(above.toLine());
        }
        if (above != null && above.isBlank() && current.isBlank()) {
            // Of several blank lines, only the first can disappear, and it ends any gap.
            current.hasText = true;
            current.mayEndInGap = false;
        }
        above = current;
    }

    /** A line as it is being read. */
    private static final class Draft {
        private final String lineBreak;
        private final List<Integer> offsets = new ArrayList<>();
        private final List<Placeholder> placeholders = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        // Whether it prints something at every call, or shares a line with the text around its branch.
        boolean hasText;

        // Whether a line that disappears could leave a gap that is still open at its end. See RenderedText.
        boolean mayEndInGap = true;

        Draft(String lineBreak) {
            this.lineBreak = lineBreak;
        }

        void add(String literal, int start, int end) {
            String piece = literal.substring(start, end);
            text.append(piece);
            hasText |= LineBreaks.blanksBefore(piece, piece.length(), 0) > 0;
            mayEndInGap &= piece.isBlank();
        }

        void add(Placeholder placeholder) {
            offsets.add(text.length());
            placeholders.add(placeholder);
            hasText |= placeholder.isValue();
            mayEndInGap = !placeholder.isValue();
        }

        void join(Draft next) {
            text.append(next.lineBreak);
            for (int offset : next.offsets) {
                offsets.add(text.length() + offset);
            }
            placeholders.addAll(next.placeholders);
            text.append(next.text);
            mayEndInGap = next.mayEndInGap && !next.isBlank();
        }

        boolean isBlank() {
            return !hasText && placeholders.isEmpty();
        }

        Line toLine() {
            Line.LineKind withoutText = placeholders.isEmpty() ? Line.LineKind.BLANK : Line.LineKind.PLACEHOLDERS;
            return new Line(
                    lineBreak,
                    Piece.link(text.toString(), offsets, placeholders),
                    hasText ? Line.LineKind.TEXT : withoutText);
        }
    }
}
