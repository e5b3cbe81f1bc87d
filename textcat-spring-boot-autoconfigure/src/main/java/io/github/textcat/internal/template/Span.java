package io.github.textcat.internal.template;

import io.github.textcat.internal.file.Lines;

/**
 * A part of an entry's text, such as a branch or a placeholder.
 *
 * @param startsLine whether nothing but indentation is printed before it on its line
 * @param endsLine whether nothing but spaces is printed after it on its line
 */
record Span(int start, int end, boolean startsLine, boolean endsLine) {

    /** A placeholder inside this span. */
    Span around(String text, int from, int to) {
        int before = LineBreaks.blanksBefore(text, from, start);
        int after = LineBreaks.blanksAfter(text, to, end);
        return new Span(
                from,
                to,
                before == start ? startsLine : LineBreaks.isBreak(text.charAt(before - 1)),
                after >= end ? endsLine : LineBreaks.isBreak(text.charAt(after)));
    }

    Span withLineEnds(boolean both) {
        return new Span(start, end, both, both);
    }

    /** Drops a line break at the start, and one at the end, with the spaces between each and its brace. */
    Span trim(String text, String newline) {
        int first = Lines.skipInvisible(text, start, end);
        int from = LineBreaks.breakAfter(text, first, newline);
        int last = LineBreaks.blanksBefore(text, end, start);
        int to = LineBreaks.breakBefore(text, last, start);
        int newStart = from > first ? from : start;
        return new Span(
                newStart, Math.max(newStart, to < last ? to : end), startsLine || from > first, endsLine || to < last);
    }
}
