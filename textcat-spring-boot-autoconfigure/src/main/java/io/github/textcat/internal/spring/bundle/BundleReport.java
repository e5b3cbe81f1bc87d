package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.wording.Failures;

/** What one run of the bundles' checks finds. */
record BundleReport(Failures errors, CodeHints hints, Suggestions suggestions) {

    BundleReport(Failures errors, CodeHints hints) {
        this(errors, hints, new Suggestions());
    }
}
