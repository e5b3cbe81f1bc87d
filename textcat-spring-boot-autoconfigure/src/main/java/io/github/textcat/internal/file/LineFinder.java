package io.github.textcat.internal.file;

import org.jspecify.annotations.Nullable;

/** Finds the line number of an offset. If the offsets are ascending, the text is read only once. */
public final class LineFinder {

    private final String text;
    private final int linesAbove;
    private @Nullable Lines lines;

    LineFinder(String text, int linesAbove) {
        this.text = text;
        this.linesAbove = linesAbove;
    }

    public int lineAt(int offset) {
        if (lines == null || offset < lines.start()) {
            lines = new Lines(text);
        }
        boolean more = true;
        while (more && lines.nextStart() <= offset) {
            more = lines.advance();
        }
        return linesAbove + Math.max(1, lines.number());
    }
}
