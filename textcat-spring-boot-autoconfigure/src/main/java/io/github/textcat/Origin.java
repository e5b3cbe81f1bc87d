package io.github.textcat;

/**
 * A place in a catalog file. Prints as {@code emails.txt:12}.
 *
 * @param source the file's name
 * @param line the line, counted from 1
 */
public record Origin(String source, int line) {

    @Override
    public String toString() {
        return source + ":" + line;
    }
}
