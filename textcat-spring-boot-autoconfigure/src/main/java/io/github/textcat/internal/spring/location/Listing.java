package io.github.textcat.internal.spring.location;

import java.util.ArrayList;
import java.util.List;

/** The files that a location matches, and the suspects: unmatched files that were probably meant to match. */
record Listing(List<FoundFile> files, List<FoundFile> suspects) {

    Listing() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void addAll(Listing other) {
        files.addAll(other.files);
        suspects.addAll(other.suspects);
    }
}
