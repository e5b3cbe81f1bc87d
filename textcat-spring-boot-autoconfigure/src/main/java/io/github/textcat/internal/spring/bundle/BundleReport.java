package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.wording.Failures;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the bundles' checks finds.
 *
 * @param tenant the check to run in place of the usual one, if the snapshot is a tenant's
 */
record BundleReport(
        Failures errors,
        CodeHints hints,
        Suggestions suggestions,
        BundleResults results,
        @Nullable TenantLabelCheck tenant) {

    BundleReport(Failures errors, CodeHints hints, @Nullable TenantLabelCheck tenant) {
        this(errors, hints, new Suggestions(), new BundleResults(), tenant);
    }
}
