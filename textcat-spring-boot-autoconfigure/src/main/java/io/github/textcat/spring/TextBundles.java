package io.github.textcat.spring;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.spring.bundle.Bundle;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.view.LiveCatalog;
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
        Bundle bundle = new Bundle(type, new AnnotationValues(UnaryOperator.identity(), LocaleTags.STANDARD));
        LiveCatalog view = LiveCatalog.of(catalog, CatalogStore.NO_SETTINGS);
        bundle.verify(name -> view);
        return type.cast(bundle.implement(name -> catalog, name -> view));
    }
}
