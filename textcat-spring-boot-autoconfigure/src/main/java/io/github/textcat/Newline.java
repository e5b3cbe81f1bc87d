package io.github.textcat;

/** The line break to use in returned text. It need not be the one that the file was saved with. */
public enum Newline {
    /** {@link System#lineSeparator()}. */
    PLATFORM,
    /** {@code \n}. */
    LF,
    /** {@code \r\n}. */
    CRLF,
    /** Keeps each line break as it is in the file. */
    RAW
}
