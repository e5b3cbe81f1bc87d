package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.OpenCatalogs;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.spring.location.CatalogLoader;
import io.github.textcat.internal.spring.location.Scan;
import io.github.textcat.internal.spring.location.TenantFolders;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.value.FormatDefaults;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.internal.wording.Summary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the current snapshot, which is loaded on construction, and decides whether another may replace it. */
public final class CatalogStore {

    private static final int TENANTS_LISTED = 20;

    private final CatalogLoader loader;
    private final Strictness strictness;
    private final FormatDefaults defaults;
    private final Checks checks;
    private final @Nullable TenantSetup tenancy;
    private final FindingsLog log;
    private final Scan firstScan;
    private final AtomicReference<CatalogState> current;
    private volatile List<ReloadGuard> guards = List.of();
    private boolean tenantsLogged;

    public CatalogStore(CatalogLoader loader, Checks checks, FormatDefaults defaults, @Nullable TenantSetup tenancy) {
        this.tenancy = tenancy;
        this.strictness = checks.strictness();
        this.log = new FindingsLog(strictness);
        this.loader = loader;
        this.checks = checks;
        this.firstScan = loader.scan();
        CatalogState first = load(firstScan);
        this.current = new AtomicReference<>(first);
        this.defaults = defaults;
        log.loaded(first, loader);
    }

    public void setGuards(List<ReloadGuard> guards) {
        this.guards = guards;
    }

    /** Adds a guard that needs the application's beans, at the end of start-up, and runs the guards again. */
    public void addGuard(ReloadGuard guard) {
        guards = Stream.concat(guards.stream(), Stream.of(guard)).toList();
        guardCurrent(new Failures());
    }

    /** The labels that bundles and injection points name. */
    public Set<String> labelsInUse() {
        return guards.stream().flatMap(ReloadGuard::labelsInUse).collect(Collectors.toSet());
    }

    /** Reads a snapshot without making it current. In strict mode, a snapshot with problems is refused. */
    public CatalogState load(Scan scan) {
        CatalogState loaded = new CatalogState(loader.load(scan), checks);
        if (strictness.strict() || strictness.pedantic()) {
            refuse(loaded.findings());
        }
        return loaded;
    }

    /** Runs every guard on a snapshot, and returns the snapshot with their hints. */
    public CatalogState guard(CatalogState next, Failures errors) {
        CodeReport report = new CodeReport(errors);
        for (ReloadGuard guard : guards) {
            guard.checkShared(snapshot(), next.snapshot(), report);
        }
        List<Finding> findings = report.hints().report(strictness);
        if (errors.isEmpty() && !findings.isEmpty()) {
            refuse(findings);
        }
        return next.with(findings);
    }

    /** Runs every guard at start-up, and throws their errors together with any that the caller has found. */
    public void guardCurrent(Failures errors) {
        CatalogState before = current();
        CatalogState after = guard(before, errors);
        errors.throwIfAny();
        TenantFolders folders = loader.tenants();
        if (folders != null) {
            after = withFirstTenants(after, folders);
        }
        if (current.compareAndSet(before, after) && (!after.aboutCode().isEmpty() || folders != null)) {
            logNewFindings(before, after);
        }
    }

    /** A tenant with an error stops start-up only if a problem does. */
    private CatalogState withFirstTenants(CatalogState shared, TenantFolders folders) {
        CatalogState all = new TenantUpdate(this, checks, null, shared)
                .run(folders.readAll())
                .state();
        List<String> rejections = all.tenants().values().stream()
                .filter(tenant -> tenant.rejection() != null)
                .map(tenant -> "For the tenant in " + tenant.latest().folder() + ":\n" + tenant.reasons())
                .toList();
        if (!rejections.isEmpty() && (strictness.strict() || strictness.pedantic())) {
            String more = rejections.size() > TENANTS_LISTED
                    ? "\n\nand " + (rejections.size() - TENANTS_LISTED) + " more tenants"
                    : "";
            throw new TextCatalogException(
                    rejections.stream().limit(TENANTS_LISTED).collect(Collectors.joining("\n\n", "", more)),
                    "Correct each mistake above. Without " + setting()
                            + ", a tenant with an error gets the shared text, and the application starts.");
        }
        if (!tenantsLogged) {
            tenantsLogged = true;
            log.loadedTenants(all.tenants(), folders, openCatalogs());
        }
        return all;
    }

    /** Gives a shared snapshot that has passed the guards the tenants' latest files, as far as they pass too. */
    public TenantUpdate.Result withTenants(CatalogState shared, Map<String, TenantFiles> latest) {
        return latest.isEmpty()
                ? new TenantUpdate.Result(shared.withTenants(Map.of()), Map.of())
                : new TenantUpdate(this, checks, current(), shared).run(latest);
    }

    CodeReport guardTenant(Snapshot now, Snapshot next, Failures errors) {
        CodeReport report = new CodeReport(errors);
        for (ReloadGuard guard : guards) {
            guard.checkTenant(now, next, report);
        }
        return report;
    }

    boolean guardsReadOnlyTheFiles() {
        return guards.stream().allMatch(ReloadGuard::readsOnlyTheFiles);
    }

    OpenCatalogs openCatalogs() {
        return requireNonNull(tenancy).open;
    }

    void refuse(List<Finding> findings) {
        List<Finding> refused = findings.stream().filter(strictness::refuses).toList();
        if (refused.isEmpty()) {
            return;
        }

        String action = "Correct each mistake above. They aren't accepted because " + setting() + " is true.";
        if (refused.stream().anyMatch(finding -> finding.kind().isGap())) {
            action += " To let translations lack labels, set textcat.allow-missing=true.";
        }
        if (refused.stream().anyMatch(finding -> finding.kind().isExtra())) {
            action += " To let translations and tenants have labels of their own, set textcat.allow-extra=true.";
        }
        throw new TextCatalogException(Summary.ofRefused(refused), action);
    }

    private String setting() {
        return strictness.pedantic() ? "textcat.pedantic" : "textcat.strict";
    }

    public void swap(CatalogState next) {
        current.set(next);
    }

    public void logNewFindings(CatalogState previous, CatalogState next) {
        log.changed(previous, next);
    }

    /** A live view of the named catalogs, later ones winning, or of all if none is named. */
    public LiveCatalog view(List<String> names) {
        return LiveCatalog.over(current, names, tenancy == null ? null : tenancy.currentTenant, defaults);
    }

    public CatalogState current() {
        return requireNonNull(current.get());
    }

    public Snapshot snapshot() {
        return current().snapshot();
    }

    public FormatDefaults defaults() {
        return defaults;
    }

    public CatalogLoader loader() {
        return loader;
    }

    public Scan firstScan() {
        return firstScan;
    }
}
