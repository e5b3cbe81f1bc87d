package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.OpenCatalogs;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.location.CatalogLoader;
import io.github.textcat.internal.spring.location.TenantFolders;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.state.Tenant;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.internal.wording.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Logs what is loaded, and the problems and hints that are new. */
record FindingsLog(Strictness strictness) {
    private static final Log LOG = LogFactory.getLog(CatalogStore.class);
    private static final int LISTED = 10;

    void loaded(CatalogState first, CatalogLoader loader) {
        LOG.info(summary(first.snapshot(), loader));
        log(first.findings());
    }

    void loadedTenants(Map<String, Tenant> tenants, TenantFolders folders, OpenCatalogs open) {
        if (tenants.isEmpty()) {
            String none = "Found no tenants in " + folders.name() + ", so every tenant gets the shared text.";
            if (folders.exists()) {
                LOG.warn(
                        none
                                + " If it is a volume, check that it is mounted. Each tenant needs a subfolder with .txt files.");
            } else {
                LOG.info(none);
            }
            return;
        }
        List<String> names = new ArrayList<>();
        tenants.forEach((name, tenant) -> names.add(tenant.rejection() == null ? name : name + " (rejected)"));
        LOG.info("Found the tenants' text catalogs (tenants: " + names.size() + "): " + Quotes.some(names, LISTED)
                + ". They may change " + (open.names().isEmpty() ? "every catalog" : new TreeSet<>(open.names()))
                + ".");
    }

    @SuppressWarnings("ReferenceEquality")
    void changed(CatalogState previous, CatalogState next) {
        List<Finding> added = new ArrayList<>(notIn(previous.findings(), next.findings()));
        List<Tenant> rejected = new ArrayList<>();
        next.tenants().forEach((name, tenant) -> {
            Tenant old = previous.tenants().get(name);
            if (tenant != old) {
                added.addAll(notIn(old == null ? List.of() : old.findings(), tenant.findings()));
                if (tenant.isNewlyRejectedSince(old)) {
                    rejected.add(tenant);
                }
            }
        });
        log(added);
        if (next.tenants().isEmpty() && !previous.tenants().isEmpty()) {
            LOG.warn(
                    "No tenant has any files left, so every tenant gets the shared text. If their folder is a volume, check that it is mounted.");
        }
        rejected.stream()
                .limit(LISTED)
                .forEach(tenant -> LOG.warn(
                        tenant.describeRejection(),
                        requireNonNull(tenant.rejection()).unexpected()));
        if (rejected.size() > LISTED) {
            LOG.warn("Rejected the text catalogs of " + (rejected.size() - LISTED)
                    + " more tenants. TextCatalog.problems() and Actuator list them all.");
        }
    }

    private static List<Finding> notIn(List<Finding> earlier, List<Finding> findings) {
        if (findings.isEmpty()) {
            return findings;
        }
        Set<List<Object>> known = earlier.stream().map(Finding::identity).collect(Collectors.toSet());
        return findings.stream()
                .filter(finding -> !known.contains(finding.identity()))
                .toList();
    }

    private static String summary(Snapshot snapshot, CatalogLoader loader) {
        if (snapshot.files().isEmpty()) {
            return "Found no text catalogs in " + loader.locations();
        }
        int entries = snapshot.files().stream()
                .mapToInt(file -> file.entries().size())
                .sum();
        List<String> catalogs = new ArrayList<>();
        for (String name : snapshot.catalogNames()) {
            List<String> tags = snapshot.translations(name);
            catalogs.add(tags.isEmpty() ? name : name + " (translations: " + Quotes.some(tags, LISTED) + ")");
        }
        // As many as fit a line, and at least one.
        int listed = Math.min(catalogs.size(), 2 * LISTED);
        while (listed > 1 && Quotes.some(catalogs, listed).length() > 160) {
            listed--;
        }
        return "Loaded text catalogs (files: " + snapshot.files().size() + ", entries: " + entries + "): "
                + Quotes.some(catalogs, listed);
    }

    private void log(List<Finding> findings) {
        List<Finding> missing = new ArrayList<>();
        List<Finding> extra = new ArrayList<>();
        List<Finding> others = new ArrayList<>();
        for (Finding finding : findings) {
            if (!strictness.allows(finding)) {
                others.add(finding);
            } else if (finding.kind().isGap()) {
                missing.add(finding);
            } else {
                extra.add(finding);
            }
        }
        if (!missing.isEmpty()) {
            LOG.info(Summary.ofAllowed("Untranslated labels", missing));
        }
        if (!extra.isEmpty()) {
            LOG.info(Summary.ofAllowed("Extra labels", extra));
        }
        if (!others.isEmpty()) {
            LOG.warn(Summary.of(others));
        }
    }
}
