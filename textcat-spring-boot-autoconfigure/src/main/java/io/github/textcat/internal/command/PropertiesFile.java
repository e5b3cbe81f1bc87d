package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.wording.Quotes;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/** A {@code .properties} file. The JDK parses keys and values; this class adds line numbers, order and comments. */
final class PropertiesFile {

    // The line that Properties.store writes at the top of a file.
    private static final Pattern TIMESTAMP = Pattern.compile("#\\w{3} \\w{3} \\d\\d \\d\\d:\\d\\d:\\d\\d \\S+ \\d{4}");

    final InputFile input;
    private final List<String> report;
    private final Map<String, Pair> pairs = new LinkedHashMap<>();
    final List<Comment> comments = new ArrayList<>();
    private boolean hasBom;

    PropertiesFile(InputFile input, List<String> report) {
        this.input = input;
        this.report = report;
        List<String> lines = decode().lines().toList();
        int next = 0;
        while (next < lines.size()) {
            int first = next;
            String line = lines.get(next++).replaceFirst("^[ \t\f]+", "");
            if (line.startsWith("#") || line.startsWith("!")) {
                addComment(line, next);
            } else if (!line.isEmpty() && !line.equals("\\")) {
                while (continuesOnNextLine(lines.get(next - 1)) && next < lines.size()) {
                    next++;
                }
                addPair(String.join("\n", lines.subList(first, next)), first + 1);
            }
        }
        if (hasBom && !pairs.isEmpty() && pairs().get(0).line() == 1) {
            String message = " comes right after a byte-order mark, so Spring never found it. In the catalog it works.";
            report.add(input.at(1, Quotes.label(pairs().get(0).key()) + message));
        }
    }

    /** Falls back to ISO-8859-1 if the file is not UTF-8, as the JDK's resource bundles do. */
    private String decode() {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(input.path());
        } catch (IOException e) {
            throw new TextCatalogException(
                    input.path() + ": The file can't be read: " + e + ".",
                    "Check that it exists and that this process may read it.");
        }
        String content;
        try {
            content = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, UTF_8);
            int line = (int)
                    lenient.substring(0, lenient.indexOf('\uFFFD') + 1).lines().count();
            long invalid = lenient.chars().filter(c -> c == '\uFFFD').count();
            long validNonAscii = lenient.chars().filter(c -> c > 127).count() - invalid;
            if (validNonAscii >= invalid) {
                throw new TextCatalogException(
                        input.at(line, "The line isn't UTF-8, though the rest of the file is."),
                        "Retype it, and save the file as UTF-8.");
            }
            content = new String(bytes, ISO_8859_1);
            String action = "If it has another encoding, save it as UTF-8 and import it again.";
            report.add(input.at(line, "The file isn't UTF-8, so it was read as ISO-8859-1. " + action));
        }
        if (content.indexOf('\0') >= 0) {
            throw new TextCatalogException(
                    input.path() + ": The file contains a NUL character, so it is probably UTF-16.",
                    "Save it as UTF-8.");
        }
        hasBom = content.startsWith("\uFEFF");
        return hasBom ? content.substring(1) : content;
    }

    private static boolean continuesOnNextLine(String line) {
        return line.replace("\\\\", "").endsWith("\\");
    }

    private void addComment(String line, int number) {
        if (pairs.isEmpty() && TIMESTAMP.matcher(line).matches()) {
            return;
        }
        Comment last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
        if (last == null
                || last.mark() != line.charAt(0)
                || last.line() + last.lines().size() != number) {
            last = new Comment(number, line.charAt(0), new ArrayList<>());
            comments.add(last);
        }
        last.lines().add(line.substring(line.startsWith(" ", 1) ? 2 : 1));
    }

    private void addPair(String written, int line) {
        Properties single = new Properties();
        try {
            single.load(new StringReader(written));
        } catch (IOException | IllegalArgumentException e) {
            throw new TextCatalogException(
                    input.at(line, "A \\u isn't followed by four hex digits."),
                    "Complete it, or double the backslash.");
        }
        for (String key : single.stringPropertyNames()) {
            Pair earlier = pairs.get(key);
            if (earlier != null) {
                String message = " is repeated, and replaces line " + earlier.line() + " as it did for Spring.";
                report.add(input.at(line, Quotes.label(key) + message));
            }
            pairs.put(key, new Pair(earlier == null ? line : earlier.line(), key, single.getProperty(key)));
        }
    }

    /** A repeated key keeps its first position and its last value. */
    List<Pair> pairs() {
        return List.copyOf(pairs.values());
    }

    static List<String> keysOf(List<Pair> pairs) {
        return pairs.stream().map(Pair::key).toList();
    }

    record Pair(int line, String key, String value) {}

    record Comment(int line, char mark, List<String> lines) {}
}
