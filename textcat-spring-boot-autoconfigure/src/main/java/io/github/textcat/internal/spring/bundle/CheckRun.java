package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Problem;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of the checks over some bundles: the catalogs that it uses, and what it finds. */
final class CheckRun {

    final Failures errors;
    private final Set<Problem> hints;
    private final Function<String, @Nullable LiveCatalog> catalogs;
    // Each catalog's labels by their loose names. All methods share them, so that the time is linear.
    private final Map<String, Map<String, List<String>>> labels = new HashMap<>();

    CheckRun(Function<String, @Nullable LiveCatalog> catalogs, Failures errors, Set<Problem> hints) {
        this.catalogs = catalogs;
        this.errors = errors;
        this.hints = hints;
    }

    /** Checks a method against its catalog, if that catalog exists yet. The first check resolves the method's label. */
    void check(BundleMethod method) {
        LiveCatalog catalog = catalogs.apply(method.catalog);
        if (catalog != null) {
            String label = method.resolveLabel(name -> labelsMatching(name, method.catalog, catalog));
            new MethodCheck(method, errors, hints).run(catalog, label);
        }
    }

    /** The label that equals a method's name, or else all labels that match it when case and separators are ignored. */
    private List<String> labelsMatching(String name, String catalogName, LiveCatalog catalog) {
        List<String> similar = labels.computeIfAbsent(
                        catalogName,
                        any -> catalog.labelsInAnyLocale().stream().collect(Collectors.groupingBy(CheckRun::looseName)))
                .getOrDefault(looseName(name), List.of());
        return similar.contains(name) ? List.of(name) : similar;
    }

    /** Folds each letter as {@code equalsIgnoreCase} does. */
    private static String looseName(String name) {
        StringBuilder folded = new StringBuilder();
        name.codePoints()
                .filter(c -> ".-_ ".indexOf(c) < 0)
                .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return folded.toString();
    }
}
