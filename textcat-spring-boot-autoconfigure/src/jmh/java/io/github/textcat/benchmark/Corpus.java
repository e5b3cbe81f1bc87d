package io.github.textcat.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/** Seeded entries of about 550 characters in 8 lines, with three placeholders, written for textcat and its peers. */
final class Corpus {

    private static final List<String> WORDS =
            List.of("your", "order", "has", "shipped", "and", "should", "arrive", "within", "three", "days");

    final Map<String, String> entries = new LinkedHashMap<>();

    Corpus(String prefix, int count, String... placeholders) {
        Random random = new Random(1);
        for (int i = 0; i < count; i++) {
            StringJoiner entry = new StringJoiner("\n");
            for (int line = 0; line < 8; line++) {
                StringBuilder row = new StringBuilder(line % 3 == 0 ? "to " + placeholders[line / 3] : "so");
                while (row.length() < 65) {
                    row.append(' ').append(WORDS.get(random.nextInt(WORDS.size())));
                }
                entry.add(row);
            }
            entries.put(prefix + "message." + i, entry.toString());
        }
    }

    static Corpus numbered(String prefix, int count) {
        return new Corpus(prefix, count, "{0}", "{1}", "{2}");
    }

    /** Interned, as the literals in a program are. */
    String[] labels() {
        return entries.keySet().stream().map(String::intern).toArray(String[]::new);
    }

    byte[] asCatalog() {
        StringBuilder file = new StringBuilder();
        entries.forEach((label, text) ->
                file.append('[').append(label).append("]\n").append(text).append("\n\n"));
        return file.toString().getBytes(UTF_8);
    }

    byte[] asProperties() {
        StringBuilder file = new StringBuilder();
        entries.forEach((label, text) ->
                file.append(label).append('=').append(text.replace("\n", "\\n")).append('\n'));
        return file.toString().getBytes(UTF_8);
    }
}
