package io.github.textcat.internal.state;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Strictness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The shared snapshot, with its problems, hints and tenants beside it. The files are checked when their findings are first asked for. */
public record CatalogState(
        Snapshot snapshot, Lazy<List<Finding>> aboutFiles, List<Finding> aboutCode, Map<String, Tenant> tenants) {

    public CatalogState(Snapshot snapshot, Checks checks) {
        this(snapshot, new Lazy<>(() -> checks.run(snapshot)), List.of(), Map.of());
    }

    /** A copy that also has the hints about how the application's code uses the catalogs. */
    public CatalogState with(List<Finding> hints) {
        return new CatalogState(snapshot, aboutFiles, hints, tenants);
    }

    public CatalogState withTenants(Map<String, Tenant> byName) {
        return new CatalogState(snapshot, aboutFiles, aboutCode, byName);
    }

    /** The findings of the shared files, and then those of each tenant. */
    public List<Finding> allFindings() {
        List<Finding> all = new ArrayList<>(findings());
        tenants.values().forEach(tenant -> all.addAll(tenant.allFindings()));
        return all;
    }

    public List<Finding> findings() {
        if (aboutCode.isEmpty()) {
            return aboutFiles.get();
        }
        // The check of the files and that of a bundle may find the same braces.
        Findings all = new Findings();
        all.addAll(aboutFiles.get());
        all.addAll(aboutCode);
        return all.report(Strictness.DEFAULT);
    }
}
