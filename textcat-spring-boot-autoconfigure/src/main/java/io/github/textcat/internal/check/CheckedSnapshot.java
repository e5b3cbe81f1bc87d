package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.wording.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A snapshot, with its problems and hints beside it. The files are checked when their findings are first asked for. */
public final class CheckedSnapshot {

    private final Snapshot snapshot;
    private final Checks checks;
    private final List<Finding> aboutCode;
    // A race at worst checks twice.
    private volatile @Nullable List<Finding> aboutFiles;

    public CheckedSnapshot(Snapshot snapshot, Checks checks) {
        this(snapshot, checks, List.of());
    }

    private CheckedSnapshot(Snapshot snapshot, Checks checks, List<Finding> aboutCode) {
        this.snapshot = snapshot;
        this.checks = checks;
        this.aboutCode = aboutCode;
    }

    /** A copy that also has the hints about how the application's code uses the catalogs. */
    public CheckedSnapshot with(List<Finding> hints) {
        CheckedSnapshot copy = new CheckedSnapshot(snapshot, checks, hints);
        copy.aboutFiles = aboutFiles;
        return copy;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public List<Finding> findings() {
        List<Finding> known = aboutFiles;
        if (known == null) {
            known = checks.run(snapshot);
            aboutFiles = known;
        }
        return Stream.concat(known.stream(), aboutCode.stream()).toList();
    }
}
