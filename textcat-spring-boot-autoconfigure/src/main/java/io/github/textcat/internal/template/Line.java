package io.github.textcat.internal.template;

/**
 * One line of a template that may disappear, or a run of lines that can't.
 *
 * @param lineBreak the one before the line
 */
record Line(String lineBreak, Piece pieces, LineKind kind) {

    /** What can make a line disappear. */
    enum LineKind {
        /** Nothing can. */
        TEXT,
        /** It has only spaces, and disappears in a gap. See {@link RenderedText}. */
        BLANK,
        /** It has only spaces and placeholders, and disappears if they all do. */
        PLACEHOLDERS
    }
}
