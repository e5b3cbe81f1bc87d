package io.github.textcat.internal.spring.location;

import java.util.ArrayList;
import java.util.List;

/** What one look at a location finds: its files, and those beside them that it may have been meant to match. */
record Listing(List<FoundFile> files, List<FoundFile> suspects) {

    Listing() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
