package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.wording.Misspellings;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what one file's unknown labels were meant to be, among the labels that the file lacks. */
final class ExtraLabels {
    // Otherwise the time would be quadratic in the size of a generated file.
    private static final int MOST_SEARCHES = 2000;

    private final Lazy<Set<String>> ofFile;
    private final Lazy<Misspellings> known;
    private int searches;

    ExtraLabels(CatalogFile file, Lazy<Misspellings> known) {
        this.ofFile = new Lazy<>(() -> ParsedFile.labelsOf(List.of(file.parsed())));
        this.known = known;
    }

    Optional<String> meantBy(String unknown) {
        return searches++ < MOST_SEARCHES
                ? known.get().meantBy(unknown, label -> !ofFile.get().contains(label))
                : Optional.empty();
    }
}
