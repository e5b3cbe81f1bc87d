package io.github.textcat.internal.command;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Quotes;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Writes catalogs as {@code .properties} files: text unchanged, notes as {@code #} comments, a header as {@code !} ones. */
final class ExportCommand {

    private ExportCommand() {}

    static List<String> run(Path dir, Output output) {
        List<String> report = new ArrayList<>();
        for (InputFile file : InputFile.below(dir, ".txt")) {
            ParsedFile parsed = file.readCatalog();
            parsed.problems().forEach(problem -> report.add(problem.problem().toString()));
            StringBuilder properties = new StringBuilder();
            parsed.header().lines().forEach(line -> properties.append(comment("!", line)));
            Map<String, Section> winners = new HashMap<>();
            parsed.sections().forEach(section -> winners.put(section.label(), section));
            boolean afterComment = false;
            for (Section section : parsed.written()) {
                Section winner = section.isNote() ? null : winners.remove(section.label());
                if (section.isNote()) {
                    properties.append(afterComment ? "\n" : "");
                    new Note(section.label(), section.text())
                            .toComment()
                            .forEach(line -> properties.append(comment("#", line)));
                    afterComment = true;
                } else if (winner != null) {
                    properties.append(pair(winner.label(), winner.text()));
                    afterComment = false;
                    if (winner.text().isEmpty() && file.isTranslation()) {
                        report.add(
                                file.at(
                                        winner.line(),
                                        Quotes.label(winner.label())
                                                + " is empty, so it will count as untranslated, unless it comes back over a catalog that fences it."));
                    }
                }
            }
            output.add(file.stem() + ".properties", properties.toString());
        }
        return report;
    }

    private static String comment(String mark, String line) {
        return mark + (line.isEmpty() ? "" : " " + line) + "\n";
    }

    /** The JDK does the escaping, under a line with the date. */
    private static String pair(String key, String value) {
        Properties one = new Properties();
        one.setProperty(key, value);
        StringWriter stored = new StringWriter();
        try {
            one.store(stored, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stored.toString().lines().skip(1).findFirst().orElseThrow().replace("\uFEFF", "\\uFEFF") + "\n";
    }
}
