package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.check.TenantCheck;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.state.SharedEdit;
import io.github.textcat.internal.state.Tenant;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out each tenant's state over one shared snapshot. A tenant gets its latest files if they pass the checks, and
 * otherwise keeps those that it had. If those fail too, the shared snapshot is at fault.
 */
@SuppressWarnings("ReferenceEquality") // Whatever is unchanged is the same object.
public final class TenantUpdate {
    private final CatalogStore store;
    private final CatalogState shared;
    private final Lazy<TenantCheck> check;
    private final Map<String, BrokenTenant> broken = new LinkedHashMap<>();

    /** The state that is being replaced. Null at start-up. */
    private final @Nullable CatalogState current;

    /** Null unless the shared files have changed, and it can be known which tenants that reaches. */
    private final @Nullable SharedEdit edit;

    TenantUpdate(CatalogStore store, Checks checks, @Nullable CatalogState current, CatalogState shared) {
        this.store = store;
        this.current = current;
        this.shared = shared;
        this.check = new Lazy<>(() -> new TenantCheck(checks, shared.snapshot(), shared.aboutCode()));
        boolean edited = current != null && current.snapshot() != shared.snapshot();
        this.edit = edited && store.guardsReadOnlyTheFiles() ? new SharedEdit(requireNonNull(current), shared) : null;
    }

    Result run(Map<String, TenantFiles> latest) {
        Map<String, Tenant> tenants = new LinkedHashMap<>();
        latest.forEach((name, files) -> tenants.put(name, update(name, files)));
        return new Result(shared.withTenants(Collections.unmodifiableMap(tenants)), broken);
    }

    private Tenant update(String name, TenantFiles latest) {
        Tenant old = current == null ? null : current.tenants().get(name);
        if (old != null && isUnaffected(old, latest)) {
            return old;
        }
        Failures errors = new Failures();
        Tenant accepted = attempt(latest, old, errors);
        if (accepted != null) {
            return accepted;
        }

        TenantFiles inUse = old == null ? null : old.inUse();
        if (old == null || inUse == null) {
            return new Tenant(latest, null, shared.snapshot(), List.of(), errors);
        }
        if (isOverTheSameShared(old)) {
            return old.rejecting(latest, errors);
        }
        Failures errorsOfInUse = inUse == latest ? errors : new Failures();
        Tenant kept = inUse == latest ? null : attempt(inUse, old, errorsOfInUse);
        if (kept != null) {
            return kept.rejecting(latest, errors);
        }

        broken.put(name, new BrokenTenant(latest, errorsOfInUse, errors.mayPass() || errorsOfInUse.mayPass()));
        return old;
    }

    private boolean isUnaffected(Tenant old, TenantFiles latest) {
        return isOverTheSameShared(old) && old.latest() == latest && !old.isWorthRetrying();
    }

    private boolean isOverTheSameShared(Tenant old) {
        return old.snapshot().shared() == shared.snapshot();
    }

    /** The tenant with the given files in use, or null if they have errors. */
    private @Nullable Tenant attempt(TenantFiles files, @Nullable Tenant old, Failures errors) {
        try {
            Snapshot before = old != null
                    ? old.snapshot()
                    : requireNonNullElse(current, shared).snapshot();
            Snapshot next = files.over(shared.snapshot(), before, store.openCatalogs());
            if (old != null && old.inUse() == files && edit != null && !edit.reaches(old, next)) {
                return new Tenant(files, files, next, old.findings(), null);
            }
            CodeReport report = store.guardTenant(current == null ? next : before, next, errors);
            if (!errors.isEmpty()) {
                return null;
            }
            List<Finding> findings = check.get().run(files.folder(), next, report);
            store.refuse(findings);
            return new Tenant(files, files, next, findings, null);
        } catch (Throwable e) {
            // The guards call the application's own catalog, which may throw anything.
            errors.addThrown(e);
            return null;
        }
    }

    /**
     * The shared snapshot with its tenants.
     *
     * @param broken the tenants that it would break, by name. If there are any, {@code state} must not be used
     */
    public record Result(CatalogState state, Map<String, BrokenTenant> broken) {}

    /**
     * A tenant whose text in use fails with a shared edit.
     *
     * @param latest its files at that time, which couldn't be accepted either
     */
    public record BrokenTenant(TenantFiles latest, Failures errors, boolean mayPass) {}
}
