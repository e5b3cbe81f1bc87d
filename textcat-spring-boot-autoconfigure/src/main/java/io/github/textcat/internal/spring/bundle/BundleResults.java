package io.github.textcat.internal.spring.bundle;

import java.util.HashMap;
import java.util.Map;

/** The results of the bundles' checks for one snapshot, from which the checks of a tenant start. It refers to no snapshot. */
final class BundleResults {
    /** For the shared snapshot. */
    final Map<Subject, LabelCheck> shared = new HashMap<>();

    /** For a tenant's. */
    final Map<Subject, TenantLabelCheck.Result> ofTenant = new HashMap<>();

    /** One label of a method. */
    record Subject(BundleMethod method, String label) {}
}
