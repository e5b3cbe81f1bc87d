package io.github.textcat.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.Origin;
import io.github.textcat.TextCatalogException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;

/** Turns bytes into characters, or says on which line and why it can't. Nothing is ever substituted. */
final class Decoder {

    private static final String SETTING = "textcat.encoding (ReadOptions.withEncoding)";

    // UTF-32LE's mark starts with UTF-16LE's, so it is tried first.
    private static final List<Mark> MARKS = List.of(
            new Mark("UTF-8", "\u00EF\u00BB\u00BF"),
            new Mark("UTF-32LE", "\u00FF\u00FE\0\0"),
            new Mark("UTF-32BE", "\0\0\u00FE\u00FF"),
            new Mark("UTF-16LE", "\u00FF\u00FE"),
            new Mark("UTF-16BE", "\u00FE\u00FF"));

    private Decoder() {}

    static String decode(String source, byte[] bytes, Charset configured) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        for (Mark mark : MARKS) {
            if (start.startsWith(mark.bytes())) {
                return decode(source, bytes, mark.bytes().length(), Charset.forName(mark.encoding()));
            }
        }
        return decode(source, bytes, 0, configured);
    }

    private static String decode(String source, byte[] bytes, int markLength, Charset encoding) {
        // The lenient constructor is much faster than a strict decoder, which only has to judge each U+FFFD.
        String content = new String(bytes, markLength, bytes.length - markLength, encoding);
        int nul = content.indexOf('\0');
        if (nul >= 0) {
            throw new UnreadableFileException(
                    new Origin(source, new LineFinder(content, 0).lineAt(nul)),
                    "The line holds a NUL character, so the file is probably UTF-16 or UTF-32 without a"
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

    private static TextCatalogException undecodable(Origin origin, byte first, Charset encoding, boolean marked) {
        String fault = "The byte 0x%02X isn't valid %s here".formatted(first, encoding);
        if (marked) {
            return new UnreadableFileException(
                    origin,
                    fault + ", though the file's byte-order mark names that encoding. The file is probably cut short"
                            + " or mixes encodings.",
                    "Retype the character and save the file as UTF-8; a byte-order mark overrides " + SETTING + ".");
        }
        return new UnreadableFileException(
                origin,
                fault + ". The file was probably saved in "
                        + (encoding.equals(UTF_8) ? "a legacy code page, such as windows-1252." : "another encoding."),
                "Save it as " + encoding + ", or set " + SETTING + " to its encoding.");
    }

    private record Mark(String encoding, String bytes) {}
}
