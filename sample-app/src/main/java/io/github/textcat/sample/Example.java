package io.github.textcat.sample;

import io.github.textcat.Origin;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.util.ArrayList;
import java.util.List;

/** A result, and the catalog lines that it comes from. */
record Example(Origin origin, List<String> lines, String result) {

    /** Writes the entry out again, since a catalog gives its text and its place but not its file. */
    static Example of(TextCatalog catalog, String label, String result) {
        Text text = catalog.text(label);
        List<String> lines = new ArrayList<>(text.get().lines().toList());
        boolean fenced = lines.stream().anyMatch(line -> line.matches("\\[[^]]+]\\s*"));
        lines.add(0, "[" + label + (fenced ? " <<END]" : "]"));
        if (fenced) {
            lines.add("[END]");
        }
        return new Example(text.origin(), lines, result);
    }

    /** All of a catalog's entries. */
    static Example ofAll(TextCatalog catalog, String result) {
        List<Example> entries = catalog.labels().stream()
                .map(label -> of(catalog, label, result))
                .toList();
        List<String> lines = new ArrayList<>();
        for (Example entry : entries) {
            lines.addAll(entry.lines());
            lines.add("");
        }
        return new Example(entries.get(0).origin(), lines.subList(0, lines.size() - 1), result);
    }
}
