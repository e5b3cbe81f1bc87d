package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.wording.Failures;
import java.util.Set;

/** What one run of the bundles' checks finds. */
record BundleReport(Failures errors, Set<Problem> hints, Suggestions suggestions) {

    BundleReport(Failures errors, Set<Problem> hints) {
        this(errors, hints, new Suggestions());
    }
}
