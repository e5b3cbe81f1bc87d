package io.github.textcat.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.Origin;
import io.github.textcat.TextCatalogException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;

/** Decodes bytes, or reports the line and cause of an error. Invalid bytes are never replaced. */
final class Decoder {

    private static final String SETTING = "textcat.encoding (ReadOptions.withEncoding)";

    // The UTF-32LE byte-order mark starts with the UTF-16LE mark, so UTF-32LE is tried first.
    private static final List<ByteOrderMark> MARKS = List.of(
            new ByteOrderMark("UTF-8", "\u00EF\u00BB\u00BF"),
            new ByteOrderMark("UTF-32LE", "\u00FF\u00FE\0\0"),
            new ByteOrderMark("UTF-32BE", "\0\0\u00FE\u00FF"),
            new ByteOrderMark("UTF-16LE", "\u00FF\u00FE"),
            new ByteOrderMark("UTF-16BE", "\u00FE\u00FF"));

    private Decoder() {}

    static String decode(String source, byte[] bytes, Charset configured) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        for (ByteOrderMark mark : MARKS) {
            if (start.startsWith(mark.bytes())) {
                return decode(source, bytes, mark.bytes().length(), Charset.forName(mark.encoding()));
            }
        }
        return decode(source, bytes, 0, configured);
    }

    private static String decode(String source, byte[] bytes, int markLength, Charset encoding) {
        // The lenient constructor is much faster. The strict decoder is only needed if the result has a U+FFFD.
        String content = new String(bytes, markLength, bytes.length - markLength, encoding);
        int nul = content.indexOf('\0');
        if (nul >= 0) {
            throw new UnreadableFileException(
                    new Origin(source, new LineFinder(content, 0).lineAt(nul)),
                    "The line contains a NUL character, so the file is probably UTF-16 or UTF-32 without a"
                            + " byte-order mark, or isn't text.",
                    "Save it as UTF-8 with no NULs, or set " + SETTING + " to its encoding, such as UTF-16LE.");
        }
        if (content.indexOf('\uFFFD') >= 0) {
            ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
            CharBuffer out = CharBuffer.allocate(content.length());
            if (encoding.newDecoder().decode(in, out, true).isError()) {
                Origin origin = new Origin(source, new LineFinder(content, 0).lineAt(out.position()));
                throw undecodable(origin, bytes[in.position()], encoding, markLength > 0);
            }
        }
        return content;
    }

    private static TextCatalogException undecodable(Origin origin, byte first, Charset encoding, boolean hasBom) {
        String error = "The byte 0x%02X isn't valid %s here".formatted(first, encoding);
        if (hasBom) {
            String why =
                    ", though the file's byte-order mark names that encoding. The file is probably cut short or mixes encodings.";
            String fix =
                    "Retype the character and save the file as UTF-8; a byte-order mark overrides " + SETTING + ".";
            return new UnreadableFileException(origin, error + why, fix);
        }
        String other = encoding.equals(UTF_8) ? "a legacy code page, such as windows-1252." : "another encoding.";
        String fix = "Save it as " + encoding + ", or set " + SETTING + " to its encoding.";
        return new UnreadableFileException(origin, error + ". The file was probably saved in " + other, fix);
    }

    private record ByteOrderMark(String encoding, String bytes) {}
}
