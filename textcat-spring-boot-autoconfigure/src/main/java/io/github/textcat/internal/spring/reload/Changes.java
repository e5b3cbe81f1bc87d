package io.github.textcat.internal.spring.reload;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.state.Tenant;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one state of the catalogs differs from the one before. */
@SuppressWarnings("ReferenceEquality") // Whatever is unchanged is the same object.
final class Changes {
    private static final int LISTED = 10;

    /** Those that were added, removed or given other text, in the shared files or in a tenant's. */
    final Set<String> labels;

    private final boolean sharedChanged;
    private boolean tenantsChanged;
    private final Set<String> acceptedTenants = new TreeSet<>();
    private final List<Tenant> rejectedTenants = new ArrayList<>();

    Changes(CatalogState previous, CatalogState next) {
        this.sharedChanged = previous.snapshot() != next.snapshot();
        Set<String> changed =
                new TreeSet<>(sharedChanged ? next.snapshot().labelsChangedSince(previous.snapshot()) : Set.of());
        Set<String> names = new HashSet<>(previous.tenants().keySet());
        names.addAll(next.tenants().keySet());
        for (String name : names) {
            Tenant old = previous.tenants().get(name);
            Tenant now = next.tenants().get(name);
            tenantsChanged |= old != now;
            boolean edited = old == null || now == null || old.latest() != now.latest();
            if (now != null && now.rejection() != null) {
                if (edited) {
                    rejectedTenants.add(now);
                }
            } else if (edited || requireNonNull(old).rejection() != null) {
                acceptedTenants.add(now == null ? name + " (removed)" : name);
                Snapshot before = old == null ? previous.snapshot() : old.snapshot();
                changed.addAll((now == null ? next.snapshot() : now.snapshot()).labelsChangedSince(before));
            }
        }
        this.labels = Collections.unmodifiableSet(changed);
    }

    boolean isAny() {
        return sharedChanged || tenantsChanged;
    }

    boolean isAnyAccepted() {
        return sharedChanged || !acceptedTenants.isEmpty();
    }

    /** Describes the tenants' edits that were rejected. Null if none was. */
    @Nullable
    TextCatalogException rejection() {
        if (rejectedTenants.isEmpty()) {
            return null;
        }
        String description = rejectedTenants.stream()
                .limit(LISTED)
                .map(Tenant::describeRejection)
                .collect(Collectors.joining("\n\n"));
        return new TextCatalogException(
                description, "Correct each mistake above. It holds up no other tenant's edits.");
    }

    @Override
    public String toString() {
        String changed = "changed labels: " + (labels.isEmpty() ? "none" : Quotes.some(labels, Quotes::label, LISTED));
        return acceptedTenants.isEmpty() ? changed : changed + "; tenants: " + Quotes.some(acceptedTenants, LISTED);
    }
}
