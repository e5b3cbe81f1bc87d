package io.github.textcat.internal.file;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the line number of any offset into a text. */
public final class LineFinder {

    private final int[] starts;
    private final int linesAbove;

    public LineFinder(String text, int linesAbove) {
        IntStream.Builder found = IntStream.builder();
        for (Lines lines = new Lines(text); lines.advance(); ) {
            found.add(lines.start());
        }
        this.starts = found.build().toArray();
        this.linesAbove = linesAbove;
    }

    public int lineAt(int offset) {
        int index = Arrays.binarySearch(starts, offset);
        return linesAbove + Math.max(1, index >= 0 ? index + 1 : -index - 1);
    }
}
