package io.github.textcat.internal.spring.bundle.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks one method, for one snapshot after another. Each run repeats only what an edit can affect. */
public final class MethodCheck {

    private final BundleMethod method;
    // Two reloads may run at once. Either one's result will do, since it is tested before it is used again.
    private final Map<String, LabelCheck> lastChecks = new ConcurrentHashMap<>();
    // The first good check decides the labels for good, so that a later edit can't redirect the method.
    private volatile @Nullable List<String> labels;

    public MethodCheck(BundleMethod method) {
        this.method = method;
    }

    public BundleMethod method() {
        return method;
    }

    /** The label of each part of the result. Empty until the method has passed a check. */
    public List<String> labels() {
        return requireNonNullElse(labels, List.of());
    }

    /** Checks the shared files, and returns the result for each label that the method fills. */
    public List<LabelCheck> run(LabelFinder finder, CodeReport report) {
        List<String> known = labels;
        List<String> found = known != null ? known : finder.labelsOf(method);
        boolean passed = true;
        List<LabelCheck> checks = new ArrayList<>();
        for (String label : found) {
            try {
                if (method.returnsHandle()) {
                    method.localesToCheck(finder.catalog, label)
                            .values()
                            .forEach(entries -> report.suggestions().require(label, entries));
                } else {
                    LabelCheck check =
                            LabelCheck.run(method, label, finder.catalog, lastChecks.get(label), report.suggestions());
                    lastChecks.put(label, check);
                    checks.add(check);
                    report.errors().addAll(method, check.errors);
                    passed &= check.errors.isEmpty();
                }
            } catch (TextCatalogException e) {
                report.errors().add(method, e);
                passed = false;
            }
        }
        if (passed) {
            labels = found;
            new MethodHints(method, checks).addTo(report.hints());
        }
        return checks;
    }
}
