package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.check.Tenant;
import io.github.textcat.internal.check.TenantCheck;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Works out each tenant's state over one shared snapshot. A tenant gets its latest files if they pass the checks, and
 * otherwise keeps those that it had. If those fail too, the shared snapshot is at fault.
 */
final class TenantUpdate {
    private final CatalogStore store;
    private final CheckedSnapshot shared;
    private final Lazy<TenantCheck> check;
    private final Lazy<Set<Problem>> sharedHints;

    /** The state that is being replaced. Null at start-up. */
    private final @Nullable CheckedSnapshot current;

    TenantUpdate(CatalogStore store, Checks checks, @Nullable CheckedSnapshot current, CheckedSnapshot shared) {
        this.store = store;
        this.current = current;
        this.shared = shared;
        this.check = new Lazy<>(() -> new TenantCheck(checks, shared.snapshot()));
        this.sharedHints = new Lazy<>(
                () -> shared.aboutCode().stream().map(Finding::problem).collect(Collectors.toSet()));
    }

    /** Adds an error for each tenant that the shared snapshot would break. */
    CheckedSnapshot run(Map<String, TenantFiles> latest, Failures sharedErrors) {
        Map<String, Tenant> tenants = new LinkedHashMap<>();
        latest.forEach((name, files) -> tenants.put(
                name, update(current == null ? null : current.tenants().get(name), files, sharedErrors)));
        return shared.withTenants(Collections.unmodifiableMap(tenants));
    }

    @SuppressWarnings("ReferenceEquality") // The files of an unchanged folder are the same object.
    private Tenant update(@Nullable Tenant old, TenantFiles latest, Failures sharedErrors) {
        boolean sameShared = current != null && current.snapshot() == shared.snapshot();
        if (old != null && sameShared && old.latest() == latest) {
            return old;
        }
        Failures errors = new Failures();
        Tenant accepted = attempt(latest, old, errors);
        if (accepted != null) {
            return accepted;
        }
        Tenant kept = new Tenant(latest, null, shared.snapshot(), List.of(), null);
        if (old != null && old.inUse() != null) {
            Failures broken = new Failures();
            Tenant again = sameShared ? old : attempt(old.inUse(), old, broken);
            sharedErrors.addAll("For the tenant in " + latest.folder(), broken);
            kept = requireNonNullElse(again, old);
        }
        return kept.rejecting(latest, errors.withFixes());
    }

    private @Nullable Tenant attempt(TenantFiles files, @Nullable Tenant old, Failures errors) {
        try {
            Snapshot before = old != null
                    ? old.snapshot()
                    : requireNonNullElse(current, shared).snapshot();
            Snapshot next = files.over(shared.snapshot(), before);
            CodeHints hints = store.runGuards(current == null ? next : before, next, errors);
            if (!errors.isEmpty()) {
                return null;
            }
            List<Finding> findings = findingsOf(files, next, hints);
            store.refuse(findings);
            return new Tenant(files, files, next, findings, null);
        } catch (TextCatalogException e) {
            errors.add(e);
            return null;
        }
    }

    private List<Finding> findingsOf(TenantFiles files, Snapshot tenant, CodeHints hints) {
        List<Finding> findings = new ArrayList<>(check.get().run(tenant, hints));
        // The check of the files and that of a bundle may find the same braces.
        Set<Problem> known = findings.stream().map(Finding::problem).collect(Collectors.toSet());
        for (Finding hint : hints.toFindings()) {
            if (!known.contains(hint.problem()) && !sharedHints.get().contains(hint.problem())) {
                findings.add(hint);
            }
        }
        return Finding.sorted(findings.stream().map(finding -> namingTenant(finding, files.folder())));
    }

    /** A tenant's entry may cause a finding about a shared entry that it includes. */
    private static Finding namingTenant(Finding finding, String folder) {
        if (finding.origin().source().startsWith(folder + "/")) {
            return finding;
        }
        String start = "For the tenant in " + folder + ": ";
        Problem problem =
                new Problem(finding.origin(), start + finding.problem().message());
        return new Finding(finding.kind(), finding.hint(), problem, start + finding.subject(), finding.count());
    }
}
