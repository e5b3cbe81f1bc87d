package io.github.textcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Reader;
import java.nio.charset.Charset;

/** How to read a catalog. Immutable: start from {@link #defaults()}, and each {@code with} method returns a copy. */
public final class ReadOptions {

    private static final long LARGEST_FILE = 1L << 30;
    private static final ReadOptions DEFAULTS = new ReadOptions(UTF_8, Newline.PLATFORM, 64L << 20);

    private final Charset encoding;
    private final Newline newline;
    private final long maxFileSize;

    private ReadOptions(Charset encoding, Newline newline, long maxFileSize) {
        this.encoding = requireNonNull(encoding);
        this.newline = requireNonNull(newline);
        this.maxFileSize = maxFileSize;
    }

    /** Returns UTF-8, the platform's line break and a limit of 64 MB. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the encoding of files that have no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(encoding, newline, maxFileSize);
    }

    /** Sets the line break to use in returned text. */
    public ReadOptions withNewline(Newline newline) {
        return new ReadOptions(encoding, newline, maxFileSize);
    }

    /**
     * Sets the largest input that is accepted, in bytes (in characters for a {@link Reader}).
     *
     * @throws TextCatalogException unless the size is from 1 byte to 1 GB
     */
    public ReadOptions withMaxFileSize(long bytes) {
        if (bytes < 1 || bytes > LARGEST_FILE) {
            throw new TextCatalogException(
                    "The size limit can't be " + bytes + " bytes.",
                    "Set textcat.max-file-size (ReadOptions.withMaxFileSize) to between 1B and 1GB.");
        }
        return new ReadOptions(encoding, newline, bytes);
    }

    /** Returns the encoding of files that have no byte-order mark. */
    public Charset encoding() {
        return encoding;
    }

    /** Returns the line break to use in returned text. */
    public Newline newline() {
        return newline;
    }

    /** Returns the largest input that is accepted, in bytes. */
    public long maxFileSize() {
        return maxFileSize;
    }
}
