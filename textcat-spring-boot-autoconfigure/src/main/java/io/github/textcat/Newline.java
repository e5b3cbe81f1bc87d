package io.github.textcat;

/** The line break that text comes back with, whichever the file was saved with. */
public enum Newline {
    /** {@link System#lineSeparator()}. */
    PLATFORM,
    /** {@code \n}. */
    LF,
    /** {@code \r\n}. */
    CRLF,
    /** Each break as it is in the file. */
    RAW
}
