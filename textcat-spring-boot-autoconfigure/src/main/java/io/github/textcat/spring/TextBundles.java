package io.github.textcat.spring;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.check.Failures;
import io.github.textcat.naming.LocaleTags;
import io.github.textcat.spring.bundle.Bundle;
import io.github.textcat.spring.bundle.BundleReport;
import java.util.function.UnaryOperator;

/** Makes a {@link TextBundle} with no application context, as in a unit test. */
public final class TextBundles {

    private TextBundles() {}

    /**
     * Checks an interface against a catalog, and implements it. The catalog answers for every method, whichever the
     * annotations name. The bundle follows a live catalog, but only a bundle that is a bean can refuse a bad edit.
     *
     * @throws TextCatalogException with every mistake that the checks find
     */
    public static <T> T of(Class<T> type, TextCatalog catalog) {
        requireNonNull(catalog, "catalog");
        Bundle bundle = new Bundle(type, UnaryOperator.identity(), LocaleTags.STANDARD);
        BundleReport report = new BundleReport();
        bundle.check(name -> catalog, report);
        Failures.report(report.errors());
        return type.cast(bundle.implement(name -> catalog));
    }
}
