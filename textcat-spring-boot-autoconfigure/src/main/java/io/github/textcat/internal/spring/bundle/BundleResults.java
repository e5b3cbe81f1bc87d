package io.github.textcat.internal.spring.bundle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The results of the bundles' checks for one snapshot, from which the checks of a tenant start. It refers to no snapshot. */
final class BundleResults {
    /** For the shared snapshot. */
    final Map<List<Object>, LabelCheck> shared = new HashMap<>();

    /** For a tenant's. */
    final Map<List<Object>, TenantLabelCheck.Result> ofTenant = new HashMap<>();

    /** The key for one label of a method. */
    static List<Object> keyOf(BundleMethod method, String label) {
        return List.of(method, label);
    }
}
