package io.github.textcat.internal.file;

import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.StringJoiner;

/** Reads one file, and rejects the file as soon as it exceeds the size limit. */
public record CatalogReader(String source, ReadOptions options) {

    private static final int CHUNK = 8192;

    public ParsedFile read(Opener opener) {
        return parse(Decoder.decode(source, readBytes(opener), options.encoding()));
    }

    /** Reads a file without decoding it. */
    public byte[] readBytes(Opener opener) {
        try (InputStream in = opener.open()) {
            return bytes(in);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public ParsedFile read(InputStream in) {
        try {
            return parse(Decoder.decode(source, bytes(in), options.encoding()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public ParsedFile read(Reader in) {
        // In chunks, since a growing array would need half as much again as the limit.
        StringJoiner content = new StringJoiner("");
        char[] chunk = new char[CHUNK];
        try {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                checkSize((long) content.length() + count);
                content.add(new String(chunk, 0, count));
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        return parse(content.toString());
    }

    public ParsedFile parse(String content) {
        String withoutBom = content.startsWith("\uFEFF") ? content.substring(1) : content;
        return new Parser(source, withoutBom, options.newline()).parse();
    }

    private byte[] bytes(InputStream in) throws IOException {
        // Files and jar entries know their size, so they are refused without being read, and otherwise need no copy.
        int known = in.available();
        checkSize(known);
        byte[] head = new byte[known];
        int size = in.readNBytes(head, 0, known);
        // One byte over the limit is enough to show that any other input is too large.
        byte[] rest = in.readNBytes((int) options.maxFileSize() - size + 1);
        checkSize((long) size + rest.length);
        if (size == known && rest.length == 0) {
            return head;
        }
        return ByteBuffer.allocate(size + rest.length)
                .put(head, 0, size)
                .put(rest)
                .array();
    }

    private void checkSize(long size) {
        if (size > options.maxFileSize()) {
            String reason = "The file is larger than the limit of " + options.maxFileSize() + " bytes.";
            String action = "Split the file, or raise textcat.max-file-size (ReadOptions.withMaxFileSize).";
            throw new UnreadableFileException(source, reason, action, null);
        }
    }

    private TextCatalogException unreadable(IOException cause) {
        String action = "Check that it exists and that this process may read it.";
        return new UnreadableFileException(source, "The file can't be read: " + cause + ".", action, cause);
    }

    /** Opens a stream, which {@link CatalogReader} closes. */
    public interface Opener {
        InputStream open() throws IOException;
    }
}
