package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Problem;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of the checks over some bundles: the catalogs that it uses, and what it finds. */
final class CheckRun {

    final Failures errors;
    final Set<Problem> hints;
    private final Function<String, @Nullable LiveCatalog> catalogs;
    // One for each catalog, shared by all methods, so that the time is linear in methods and labels.
    private final Map<String, LabelMatcher> matchers = new HashMap<>();

    CheckRun(Function<String, @Nullable LiveCatalog> catalogs, Failures errors, Set<Problem> hints) {
        this.catalogs = catalogs;
        this.errors = errors;
        this.hints = hints;
    }

    /** Checks a method against its catalog, if that catalog exists yet. The first check resolves the method's label. */
    void check(BundleMethod method) {
        LiveCatalog catalog = catalogs.apply(method.catalog);
        if (catalog != null) {
            LabelMatcher labels =
                    matchers.computeIfAbsent(method.catalog, name -> new LabelMatcher(catalog.labelsInAnyLocale()));
            new MethodCheck(method, errors, hints).run(catalog, method.resolveLabel(labels));
        }
    }
}
