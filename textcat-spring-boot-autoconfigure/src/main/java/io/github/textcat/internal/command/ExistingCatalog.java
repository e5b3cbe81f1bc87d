package io.github.textcat.internal.command;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.CatalogWriter;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A catalog that an import is about to replace. */
record ExistingCatalog(String content, ParsedFile parsed) {

    /** Returns null if there is no such file, or if it can't be read, which is reported. */
    static @Nullable ExistingCatalog at(Path path, List<String> report) {
        InputFile file = new InputFile(path, "");
        try {
            return Files.isRegularFile(path) ? new ExistingCatalog(Files.readString(path), file.readCatalog()) : null;
        } catch (IOException | TextCatalogException e) {
            report.add(file.at(1, "The existing catalog couldn't be read, so it is replaced completely."));
            return null;
        }
    }

    /** The file with these texts, by label. Other entries are removed, new ones go last, and every other line is kept. */
    String with(Map<String, String> texts, Set<String> fenced) {
        List<String> lines = new ArrayList<>();
        for (Lines cursor = new Lines(content); cursor.advance(); ) {
            lines.add(content.substring(cursor.start(), cursor.nextStart()));
        }
        String newline = lineBreakOf(lines.isEmpty() ? "" : lines.get(0));
        Set<Section> winners = new HashSet<>(parsed.sections());
        List<Section> sections = parsed.written();
        int header = sections.isEmpty() ? lines.size() : sections.get(0).line() - 1;
        StringBuilder file = new StringBuilder(String.join("", lines.subList(0, header)));
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            int end = i + 1 < sections.size() ? sections.get(i + 1).line() - 1 : lines.size();
            List<String> own = lines.subList(section.line() - 1, end);
            String text = section.isNote() ? section.text() : texts.get(section.label());
            if (text != null && !acceptsRemovedEntry(sections.subList(i, sections.size()), texts)) {
                boolean changed = winners.contains(section) && !text.equals(section.text());
                file.append(changed ? replace(section, own, text, newline, fenced) : String.join("", own));
            }
        }
        Map<String, String> added = new LinkedHashMap<>(texts);
        sections.forEach(section -> added.remove(section.label()));
        added.forEach((label, text) -> {
            while (!file.isEmpty() && !endsWithBlankLine(file, newline)) {
                file.append(newline);
            }
            file.append(entry(label, text, newline, fenced));
        });
        return file.toString();
    }

    /** Whether the first section is an {@code [# intended]} note that would pass on to another entry if it stayed. */
    private static boolean acceptsRemovedEntry(List<Section> rest, Map<String, String> texts) {
        return Section.acceptsNext(rest.get(0).label())
                && rest.stream()
                        .filter(section -> !section.isNote())
                        .limit(1)
                        .noneMatch(entry -> texts.containsKey(entry.label()));
    }

    private static String lineBreakOf(String line) {
        String end = line.substring(line.lines().findFirst().orElse("").length());
        return end.isEmpty() ? "\n" : end;
    }

    private static boolean endsWithBlankLine(StringBuilder file, String newline) {
        return file.substring(Math.max(0, file.length() - 4)).endsWith(newline + newline);
    }

    /** Rewrites one entry's lines. It keeps the blank lines below the entry, and its fence if the text fits in it. */
    private static String replace(Section old, List<String> lines, String text, String newline, Set<String> fenced) {
        List<String> below = lines.subList(1 + Section.linesOf(old.text()).size(), lines.size());
        if (old.fenced()) {
            below = below.stream().dropWhile(String::isBlank).toList();
            if (!text.isEmpty() && !text.contains(below.get(0).strip())) {
                return lines.get(0) + (text + "\n").replace("\n", newline) + String.join("", below);
            }
            below = below.subList(1, below.size());
        }
        return entry(old.label(), text, newline, fenced) + String.join("", below);
    }

    private static String entry(String label, String text, String newline, Set<String> fenced) {
        CatalogWriter entry = new CatalogWriter(fenced);
        entry.add(label, text);
        return entry.toString().replace("\n", newline);
    }
}
