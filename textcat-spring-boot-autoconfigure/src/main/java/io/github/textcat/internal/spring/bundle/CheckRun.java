package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Problem;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of the checks over some bundles: the catalogs that it uses, and what it finds. */
final class CheckRun {

    final Failures errors;
    private final Set<Problem> hints;
    private final Function<String, @Nullable LiveCatalog> catalogs;
    // All methods share these, so that the time is linear.
    private final Map<String, LabelFinder> finders = new HashMap<>();

    CheckRun(Function<String, @Nullable LiveCatalog> catalogs, Failures errors, Set<Problem> hints) {
        this.catalogs = catalogs;
        this.errors = errors;
        this.hints = hints;
    }

    /**
     * Checks a method against its catalog, and returns its labels. Null if that catalog doesn't exist yet, or the method
     * has an error.
     *
     * @param known the labels that an earlier check has returned, if any
     */
    @Nullable
    List<String> check(BundleMethod method, @Nullable List<String> known) {
        LiveCatalog catalog = catalogs.apply(method.catalog);
        if (catalog == null) {
            return null;
        }
        LabelFinder finder = finders.computeIfAbsent(method.catalog, name -> new LabelFinder(catalog));
        List<String> labels = known != null
                ? known
                : method.result.parts().stream()
                        .map(part -> finder.labelOf(method, part))
                        .toList();
        return new MethodCheck(method, errors, hints).run(catalog, labels) ? labels : null;
    }
}
