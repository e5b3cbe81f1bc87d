package io.github.textcat.internal.view;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CatalogSelection;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.OverridingFiles;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.state.Tenant;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Strictness;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Some of the catalogs in whichever snapshot is current, and in the current tenant's version of it. */
final class SnapshotSource implements EntrySource {

    private final AtomicReference<CatalogState> current;
    private final List<String> names;
    private final boolean standalone;
    private final @Nullable Supplier<@Nullable String> currentTenant;
    // Kept so that a call needn't select again. A race is harmless, since a stale selection is replaced.
    private @Nullable CatalogSelection selection;

    /** {@code standalone} says that the files were loaded on their own, with no application's settings. */
    SnapshotSource(
            AtomicReference<CatalogState> current,
            List<String> names,
            boolean standalone,
            @Nullable Supplier<@Nullable String> currentTenant) {
        this.currentTenant = currentTenant;
        this.current = current;
        this.names = List.copyOf(names);
        this.standalone = standalone;
    }

    static SnapshotSource standalone(List<CatalogFile> files) {
        return new SnapshotSource(unchanging(new Snapshot(files, List.of(), Locale.ROOT)), List.of(), true, null);
    }

    private static AtomicReference<CatalogState> unchanging(Snapshot snapshot) {
        return new AtomicReference<>(new CatalogState(snapshot, new Checks(Strictness.DEFAULT)));
    }

    @Override
    public Entries entries(Locale locale, boolean named) {
        String name = currentTenant == null ? null : NoTenant.ask(currentTenant);
        Tenant tenant =
                name == null ? null : requireNonNull(current.get()).tenants().get(name);
        return (tenant == null ? selection() : tenant.snapshot().select(names)).entries(locale);
    }

    @Override
    public Set<Locale> locales() {
        return snapshot().localesToCheck();
    }

    @Override
    public boolean hasInOtherLocale(String label) {
        return selection().hasWithoutFallback(label);
    }

    @Override
    public boolean hasFiles() {
        return !snapshot().files().isEmpty();
    }

    @Override
    public List<CatalogFile> files(boolean includable) {
        return includable ? snapshot().files() : selection().files();
    }

    @Override
    public EntrySource overriding(EntrySource second) {
        List<CatalogFile> overridden = second.files(true);
        return standalone && !overridden.isEmpty()
                ? standalone(OverridingFiles.place(files(false), overridden, second.entries(Locale.ROOT, true)))
                : this;
    }

    @Override
    public List<Finding> findings() {
        CatalogState now = requireNonNull(current.get());
        Set<String> sources = new HashSet<>();
        now.snapshot().select(names).files().forEach(file -> sources.add(file.source()));
        for (Tenant tenant : now.tenants().values()) {
            for (CatalogFile file : tenant.snapshot().tenantFiles()) {
                if (names.contains(file.catalog())) {
                    sources.add(file.source());
                }
            }
        }
        // A rejection holds back all of the tenant's files, so it concerns every catalog.
        return now.allFindings().stream()
                .filter(found -> names.isEmpty()
                        || found.kind() == FindingKind.TENANT_REJECTED
                        || sources.contains(found.origin().source()))
                .toList();
    }

    @Override
    public EntrySource withoutTenant() {
        return currentTenant == null ? this : new SnapshotSource(current, names, standalone, null);
    }

    @Override
    public EntrySource after(Snapshot replaced, Snapshot next) {
        return snapshot() == replaced.shared()
                ? new SnapshotSource(unchanging(next), names, standalone, null)
                : withoutTenant();
    }

    private Snapshot snapshot() {
        return requireNonNull(current.get()).snapshot();
    }

    private CatalogSelection selection() {
        Snapshot snapshot = snapshot();
        CatalogSelection known = selection;
        if (known == null || known.snapshot() != snapshot) {
            known = snapshot.select(names);
            selection = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return "TextCatalog" + (names.isEmpty() ? snapshot().catalogNames() : names);
    }
}
