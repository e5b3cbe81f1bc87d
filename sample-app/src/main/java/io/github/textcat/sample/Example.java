package io.github.textcat.sample;

import io.github.textcat.Origin;
import io.github.textcat.Text;
import io.github.textcat.TextCatalogException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A result, and the catalog lines that it comes from. */
record Example(Origin origin, List<String> lines, String result, boolean failed) {

    /** Writes the entry out again, since a catalog gives its text and its place but not its file. */
    static Example of(String label, Text text, Supplier<String> result) {
        List<String> lines = new ArrayList<>(text.get().lines().toList());
        boolean fenced = lines.stream().anyMatch(line -> line.matches("\\[[^]]+]\\s*"));
        lines.add(0, "[" + label + (fenced ? " <<END]" : "]"));
        if (fenced) {
            lines.add("[END]");
        }
        try {
            return new Example(text.origin(), lines, result.get(), false);
        } catch (TextCatalogException e) {
            // An edit may add a placeholder that the code gives no argument for.
            return new Example(text.origin(), lines, e.description(), true);
        }
    }
}
