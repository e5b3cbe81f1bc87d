package io.github.textcat.internal.spring.reload;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.spring.store.TenantUpdate.BrokenTenant;
import io.github.textcat.internal.wording.Failures;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why the shared files are rejected. The verdict stands until something changes that it depends on, so an edit that is
 * waiting costs nothing.
 *
 * @param files what was judged, or null if the files couldn't be read
 * @param blockers the tenants that the files would break, by name. Empty if the files fail by themselves
 */
record WaitingEdit(@Nullable Snapshot files, Failures errors, Map<String, BrokenTenant> blockers) {

    static WaitingEdit failing(@Nullable Snapshot files, Failures errors) {
        return new WaitingEdit(files, errors, Map.of());
    }

    static WaitingEdit blockedBy(Map<String, BrokenTenant> blockers, @Nullable Snapshot files) {
        Failures errors = new Failures();
        for (BrokenTenant tenant : blockers.values()) {
            errors.addAll("For the tenant in " + tenant.latest().folder(), tenant.errors());
        }
        return new WaitingEdit(files, errors, blockers);
    }

    /** Whether trying again may be enough. */
    boolean mayPass() {
        return blockers.isEmpty()
                ? errors.mayPass()
                : blockers.values().stream().allMatch(BrokenTenant::mayPass);
    }

    /** What still stands with the tenants' latest files, or null if the edit must be judged again. */
    @Nullable
    @SuppressWarnings("ReferenceEquality") // The files of an unchanged folder are the same object.
    WaitingEdit with(Map<String, TenantFiles> tenants) {
        Map<String, BrokenTenant> unchanged = new LinkedHashMap<>(blockers);
        unchanged.entrySet().removeIf(blocker -> blocker.getValue().latest() != tenants.get(blocker.getKey()));
        WaitingEdit rest = this;
        if (unchanged.size() < blockers.size()) {
            rest = unchanged.isEmpty() ? null : blockedBy(unchanged, files);
        }
        return rest == null || rest.mayPass() ? null : rest;
    }
}
