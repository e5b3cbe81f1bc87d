package io.github.textcat.internal.spring.bundle.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Html;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.spring.bundle.method.MethodResult;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Quotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Finds the labels of bundles' methods in one catalog. */
public final class LabelFinder {

    public final LiveCatalog catalog;
    private final Lazy<Map<String, List<String>>> byLooseName;

    private LabelFinder(LiveCatalog catalog) {
        this.catalog = catalog.withoutTenant();
        this.byLooseName = new Lazy<>(
                () -> this.catalog.labelsInAnyLocale().stream().collect(Collectors.groupingBy(LabelFinder::looseName)));
    }

    /** Makes one finder for each catalog, which all methods share, so that the time is linear. */
    public static Function<String, @Nullable LabelFinder> sharing(Function<String, @Nullable LiveCatalog> catalogs) {
        Map<String, LabelFinder> finders = new HashMap<>();
        return name -> finders.computeIfAbsent(name, same -> {
            LiveCatalog catalog = catalogs.apply(name);
            return catalog == null ? null : new LabelFinder(catalog);
        });
    }

    List<String> labelsOf(BundleMethod method) {
        return method.result.parts().stream().map(part -> labelOf(method, part)).toList();
    }

    /** The label of one part of a method's result. If none matches, this is the label that the error advises adding. */
    private String labelOf(BundleMethod method, MethodResult.ResultPart part) {
        String annotated = method.annotatedLabel;
        String label = annotated != null && part.component().isEmpty()
                ? annotated
                : match(requireNonNullElse(annotated, method.method.getName()), part.component());
        if (part.type() == Html.class && !label.endsWith(".html")) {
            String subject = part.component().isEmpty() ? "It returns" : "The component " + part.component() + " is";
            String mistake =
                    " Html, but " + Quotes.label(label) + " doesn't end in .html, so its values aren't escaped.";
            throw new TextCatalogException(subject + mistake, "End the label with .html, or use String.");
        }
        return label;
    }

    private String match(String name, String component) {
        String plain = Getters.withoutKotlinSuffix(name);
        String suffix = StringUtils.capitalize(component);
        List<String> matching = matching(name + suffix);
        matching = matching.isEmpty() ? matching(plain + suffix) : matching;
        if (matching.size() > 1) {
            String labels = Quotes.some(matching, Quotes::label, 5);
            String or = component.isEmpty() ? ", or choose one with @CatalogText on the method." : ".";
            throw new TextCatalogException("Its name matches several labels: " + labels + ".", "Rename one label" + or);
        }
        // Only the form with a dot is escaped.
        return matching.isEmpty()
                ? (component.isEmpty() ? plain : plain + "." + component).replaceFirst("(?<=[^.])Html$", ".html")
                : matching.get(0);
    }

    /** The label that equals a name, or else all labels that match it when case and separators are ignored. */
    private List<String> matching(String name) {
        List<String> similar = byLooseName.get().getOrDefault(looseName(name), List.of());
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
