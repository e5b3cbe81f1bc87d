package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A snapshot with its problems and hints. The files are checked on the first call to {@link #findings}. */
public final class CheckedSnapshot {

    private final Snapshot snapshot;
    private final Checks checks;
    private final List<Finding> codeFindings;
    // In a race, the worst result is that the checks run twice.
    private volatile @Nullable List<Finding> fileFindings;

    public CheckedSnapshot(Snapshot snapshot, Checks checks) {
        this(snapshot, checks, List.of());
    }

    private CheckedSnapshot(Snapshot snapshot, Checks checks, List<Finding> codeFindings) {
        this.snapshot = snapshot;
        this.checks = checks;
        this.codeFindings = codeFindings;
    }

    /** A copy that also has the hints about how the application's code uses the catalogs. */
    public CheckedSnapshot with(List<Finding> hints) {
        CheckedSnapshot copy = new CheckedSnapshot(snapshot, checks, hints);
        copy.fileFindings = fileFindings;
        return copy;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public List<Finding> findings() {
        List<Finding> known = fileFindings;
        if (known == null) {
            known = checks.run(snapshot);
            fileFindings = known;
        }
        return Stream.concat(known.stream(), codeFindings.stream()).toList();
    }
}
