package io.github.textcat.internal.command;

import io.github.textcat.internal.check.line.LineChecks;
import io.github.textcat.internal.file.Section;
import java.util.List;
import java.util.stream.Stream;

/** A catalog note, convertible to and from a comment in a {@code .properties} file. */
record Note(String label, String text) {

    static Note ofComment(List<String> lines) {
        String first = lines.get(0);
        String inner = first.length() > 2 && first.startsWith("[") && first.indexOf(']') == first.length() - 1
                ? first.substring(1, first.length() - 1)
                : "";
        if (Section.isNote(inner)) {
            return new Note(inner, String.join("\n", lines.subList(1, lines.size())));
        }
        return lines.size() == 1
                        && !first.isBlank()
                        && first.indexOf(']') < 0
                        && !LineChecks.isMistypedNote("# " + first)
                ? new Note("# " + first, "")
                : new Note("#", String.join("\n", lines));
    }

    /** Only [#] may have text below it, so any other note with text becomes two. */
    List<Note> withoutHints() {
        return label.equals("#") || text.isBlank() ? List.of(this) : List.of(new Note(label, ""), new Note("#", text));
    }

    /** The comment lines. The label is included only if the note could not be restored without it. */
    List<String> toComment() {
        List<String> lines = Section.linesOf(text);
        List<String> plain = label.length() > 2 && lines.isEmpty() ? List.of(label.substring(2)) : lines;
        return !plain.isEmpty() && ofComment(plain).equals(this)
                ? plain
                : Stream.concat(Stream.of("[" + label + "]"), lines.stream()).toList();
    }
}
