package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.function.Consumer;

/** Prints lines in the terminal's encoding. Control characters and unsupported characters are escaped. */
final class Terminal implements Consumer<String> {

    private final PrintStream stream;
    private final CharsetEncoder encoder;

    Terminal(PrintStream stream) {
        // JDK 17 has no stdout.encoding, and sets sun.stdout.encoding only on a terminal.
        String name = System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8")));
        this.stream = stream;
        this.encoder = (Charset.isSupported(name) ? Charset.forName(name) : US_ASCII).newEncoder();
    }

    @Override
    public void accept(String line) {
        StringBuilder shown = new StringBuilder();
        line.codePoints().forEach(c -> {
            String text = Character.toString(c);
            if (!Character.isISOControl(c) && (c < 128 || encoder.canEncode(text))) {
                shown.append(text);
            } else {
                text.chars().forEach(unit -> shown.append("\\u%04X".formatted(unit)));
            }
        });
        stream.writeBytes((shown + System.lineSeparator()).getBytes(encoder.charset()));
        stream.flush();
    }
}
