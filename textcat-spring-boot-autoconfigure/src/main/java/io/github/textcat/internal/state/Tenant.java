package io.github.textcat.internal.state;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One tenant at one moment.
 *
 * @param latest what its folder held when it was last read
 * @param inUse the files that were last accepted, or null if none have been
 * @param snapshot the shared files with those in use
 * @param findings the problems and hints about those in use
 * @param rejection why the latest files aren't in use, or null if they are
 */
public record Tenant(
        TenantFiles latest,
        @Nullable TenantFiles inUse,
        Snapshot snapshot,
        List<Finding> findings,
        @Nullable Failures rejection) {

    /** This tenant after other files of its folder were rejected. */
    public Tenant rejecting(TenantFiles files, Failures errors) {
        return new Tenant(files, inUse, snapshot, findings, errors);
    }

    /** Whether the latest files are rejected for a reason that may pass by itself. */
    public boolean isWorthRetrying() {
        return rejection != null && rejection.mayPass();
    }

    /** The errors that reject the latest files, each with its fix. Empty if there are none. */
    public String reasons() {
        return rejection == null ? "" : rejection.withFixes();
    }

    public boolean isNewlyRejectedSince(@Nullable Tenant earlier) {
        return rejection != null && (earlier == null || !reasons().equals(earlier.reasons()));
    }

    /** Says that the latest files are rejected, what is used instead, and why. */
    public String describeRejection() {
        String instead = inUse == null ? "the shared text" : "its previous text";
        return "Rejected the text catalogs in " + latest.folder() + ". That tenant gets " + instead + ".\n" + reasons();
    }

    /** The findings, and the rejection as a problem. */
    public List<Finding> allFindings() {
        if (rejection == null) {
            return findings;
        }
        Problem problem = new Problem(new Origin(latest.folder(), 1), describeRejection());
        Finding rejected = Finding.of(FindingKind.TENANT_REJECTED, problem, reasons());
        return Stream.concat(Stream.of(rejected), findings.stream()).toList();
    }
}
