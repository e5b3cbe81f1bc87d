package io.github.textcat.internal.file;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.wording.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A parsed file. Parsing the same content twice gives equal results.
 *
 * @param header the text above the first label, kept to explain a missing label
 * @param sections the last section for each label
 * @param written all the sections, in order
 */
public record ParsedFile(
        String source, String header, List<Section> sections, List<Section> written, List<Finding> problems) {

    /** The labels of the files, without notes. */
    public static Set<String> labelsOf(List<ParsedFile> files) {
        return files.stream()
                .flatMap(file -> file.sections().stream())
                .filter(section -> !section.isNote())
                .map(Section::label)
                .collect(Collectors.toSet());
    }

    /** This file as if it didn't define some labels. Its lines stay as written. */
    public ParsedFile without(Set<String> labels) {
        List<Section> kept = sections.stream()
                .filter(section -> !labels.contains(section.label()))
                .toList();
        return kept.size() == sections.size() ? this : new ParsedFile(source, header, kept, written, problems);
    }

    /** The section that a line belongs to, or null for a line of the header. */
    public @Nullable Section sectionAt(int line) {
        int low = 0;
        int high = written.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (written.get(middle).line() <= line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : written.get(low - 1);
    }

    /** Reports the first lines where {@code [label]} was parsed as text. The lines are never quoted. */
    public List<Problem> nearMisses(String label, int limit) {
        List<Problem> found = new ArrayList<>();
        String bracketed = "[" + label + "]";
        findNearMisses(header, 0, bracketed, found, limit);
        sections.forEach(section -> findNearMisses(section.text(), section.line(), bracketed, found, limit));
        return found;
    }

    private void findNearMisses(String text, int linesAbove, String bracketed, List<Problem> found, int limit) {
        for (Lines lines = new Lines(text); found.size() < limit && lines.advance(); ) {
            int at = Lines.skipInvisible(text, lines.start(), lines.end());
            if (text.startsWith(bracketed, at)) {
                boolean alone = lines.line().strip().equals(bracketed);
                String why = alone ? "it is inside a fence." : "a label must be alone on its line.";
                String message = bracketed + " is text: " + (at > lines.start() ? "a label can't be indented." : why);
                found.add(new Problem(new Origin(source, linesAbove + lines.number()), message));
            }
        }
    }
}
