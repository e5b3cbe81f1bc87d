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

/** Exports catalogs to {@code .properties}. Notes become {@code #} comments, and a header {@code !} comments. */
final class ExportCommand {

    private static final String EMPTY_TRANSLATION =
            " is empty, so a later import treats it as untranslated, unless the existing catalog has it as an empty fence.";

    private ExportCommand() {}

    static List<String> run(Path input, Output output) {
        List<String> report = new ArrayList<>();
        for (InputFile file : InputFile.catalogsAt(input)) {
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
                    Note note = new Note(section.label(), section.text());
                    note.toComment().forEach(line -> properties.append(comment("#", line)));
                    afterComment = true;
                } else if (winner != null) {
                    properties.append(pair(winner.label(), winner.text()));
                    afterComment = false;
                    if (winner.text().isEmpty() && file.isTranslation()) {
                        report.add(file.at(winner.line(), Quotes.label(winner.label()) + EMPTY_TRANSLATION));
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

    /** Lets the JDK do the escaping, and skips the date comment that it writes first. */
    private static String pair(String key, String value) {
        Properties single = new Properties();
        single.setProperty(key, value);
        StringWriter stored = new StringWriter();
        try {
            single.store(stored, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stored.toString().lines().skip(1).findFirst().orElseThrow().replace("\uFEFF", "\\uFEFF") + "\n";
    }
}
