package io.github.textcat.internal.catalog;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Problem;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.List;
import java.util.stream.Collectors;

/** Explains a missing label: which files were searched, and what was probably meant. */
final class MissingLabels {

    private static final int SUGGESTIONS = 3;
    private static final int FILES_LISTED = 20;

    private MissingLabels() {}

    static MissingLabelException explain(String label, CatalogSelection selection, LabelTable table) {
        String quoted = Quotes.label(label);
        List<CatalogFile> files = table.files();
        String searched = files.isEmpty() ? "" : " in " + Quotes.some(files, CatalogFile::source, FILES_LISTED);
        StringBuilder description = new StringBuilder("There is no entry " + quoted + searched + ".");

        List<String> nearest = Spelling.nearest(label, table.labels(), SUGGESTIONS);
        if (!nearest.isEmpty()) {
            description.append(
                    nearest.stream().map(Quotes::label).collect(Collectors.joining(" or ", " Did you mean ", "?")));
        }
        String nearMisses = nearMisses(label, table);
        description.append(nearMisses);

        String action = howToAdd(label);
        List<Entry> elsewhere = selection.entriesWith(label);
        if (!nearMisses.isEmpty()) {
            action = "Correct that line, or add " + quoted + " on a line of its own.";
        } else if (!elsewhere.isEmpty()) {
            description.append(" Only other locales have " + quoted + ": "
                    + Quotes.some(elsewhere, entry -> entry.origin().source(), FILES_LISTED) + ".");
            action = "Add " + quoted
                    + " to the base file, or correct its spelling there. With no base file, set textcat.default-locale to a locale that has it.";
        } else if (files.isEmpty()) {
            description.append(" No catalog file was found.");
            action = "Put " + quoted + " in a file such as src/main/resources/textcat/texts.txt, or check"
                    + " textcat.locations.";
        }
        List<Problem> unread = selection.snapshot().unread();
        if (!unread.isEmpty()) {
            String names = Quotes.some(unread, hint -> hint.origin().source(), FILES_LISTED);
            description.append(" These files match no location, so they weren't read: " + names + ".");
            action += selection.snapshot().isOfTenant()
                    ? " If the entry is in one of the unread files, correct that file's name."
                    : " If the entry is in one of the unread files, move that file or add it to textcat.locations.";
        }
        return new MissingLabelException(label, description.toString(), action);
    }

    static String howToAdd(String label) {
        return "Correct the label, or add " + Quotes.label(label) + " on a line of its own to a catalog file.";
    }

    /** Sentences about the lines that have the label but are text. Empty if there are none. */
    static String nearMisses(String label, LabelTable table) {
        return table.files().stream()
                .flatMap(file -> file.parsed().nearMisses(label, SUGGESTIONS).stream())
                .limit(SUGGESTIONS)
                .map(miss -> " At " + miss)
                .collect(Collectors.joining());
    }
}
