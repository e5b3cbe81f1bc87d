package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeHints;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.CheckedSnapshot;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.spring.location.CatalogLoader;
import io.github.textcat.internal.spring.location.Scan;
import io.github.textcat.internal.value.FormatDefaults;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.internal.wording.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Holds the current snapshot, which is loaded on construction, and decides whether another may replace it. */
public final class CatalogStore {

    private static final Log LOG = LogFactory.getLog(CatalogStore.class);
    private static final int LISTED = 10;

    private final CatalogLoader loader;
    private final Strictness strictness;
    private final FormatDefaults defaults;
    private final Checks checks;
    private final Scan firstScan;
    private final AtomicReference<CheckedSnapshot> current;
    private volatile List<ReloadGuard> guards = List.of();

    public CatalogStore(CatalogLoader loader, Checks checks, Strictness strictness, FormatDefaults defaults) {
        this.loader = loader;
        this.checks = checks;
        this.strictness = strictness;
        this.firstScan = loader.scan();
        CheckedSnapshot first = load(firstScan);
        this.current = new AtomicReference<>(first);
        this.defaults = defaults;
        LOG.info(summary(first.snapshot()));
        log(first.findings());
    }

    public void setGuards(List<ReloadGuard> guards) {
        this.guards = guards;
    }

    /** Reads a snapshot without making it current. In strict mode, a snapshot with problems is refused. */
    public CheckedSnapshot load(Scan scan) {
        CheckedSnapshot loaded = new CheckedSnapshot(loader.load(scan), checks);
        if (strictness.strict() || strictness.pedantic()) {
            refuse(loaded.findings());
        }
        return loaded;
    }

    /** Runs every guard on a snapshot, and returns the snapshot with their hints. */
    public CheckedSnapshot guard(CheckedSnapshot next, Failures errors) {
        CodeHints hints = new CodeHints();
        Snapshot now = snapshot();
        for (ReloadGuard guard : guards) {
            guard.check(now, next.snapshot(), errors, hints);
        }
        if (hints.isEmpty()) {
            return next.with(List.of());
        }
        List<Finding> findings = hints.toFindings();
        if (errors.isEmpty()) {
            refuse(findings);
        }
        return next.with(findings);
    }

    /** Runs every guard at start-up, and throws their errors together with any that the caller has found. */
    public void guardCurrent(Failures errors) {
        CheckedSnapshot before = current();
        CheckedSnapshot after = guard(before, errors);
        errors.throwIfAny();
        if (current.compareAndSet(before, after) && !after.aboutCode().isEmpty()) {
            logNewFindings(before, after);
        }
    }

    private void refuse(List<Finding> findings) {
        List<Finding> refused = findings.stream().filter(strictness::refuses).toList();
        if (refused.isEmpty()) {
            return;
        }
        String setting = strictness.pedantic() ? "textcat.pedantic" : "textcat.strict";
        String action = "Correct each mistake above. They aren't accepted because " + setting + " is true.";
        if (refused.stream().anyMatch(finding -> finding.kind() == Finding.Kind.MISSING_LABEL)) {
            action += " To let translations lack labels, set textcat.allow-missing=true.";
        }
        throw new TextCatalogException(Summary.ofRefused(refused), action);
    }

    public void swap(CheckedSnapshot next) {
        current.set(next);
    }

    public void logNewFindings(CheckedSnapshot previous, CheckedSnapshot next) {
        Set<List<Object>> known =
                previous.findings().stream().map(Finding::identity).collect(Collectors.toSet());
        log(next.findings().stream()
                .filter(finding -> !known.contains(finding.identity()))
                .toList());
    }

    /** A live view of the named catalogs, later ones winning, or of all if none is named. */
    public LiveCatalog view(List<String> names) {
        return LiveCatalog.over(current, names, defaults);
    }

    public CheckedSnapshot current() {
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

    private String summary(Snapshot snapshot) {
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
        List<Finding> allowed = new ArrayList<>();
        List<Finding> others = new ArrayList<>();
        for (Finding finding : findings) {
            (strictness.allows(finding) ? allowed : others).add(finding);
        }
        if (!allowed.isEmpty()) {
            LOG.info(Summary.ofAllowed(allowed));
        }
        if (!others.isEmpty()) {
            LOG.warn(Summary.of(others));
        }
    }
}
