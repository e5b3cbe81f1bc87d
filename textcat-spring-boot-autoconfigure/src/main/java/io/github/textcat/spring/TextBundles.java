package io.github.textcat.spring;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.spring.bundle.Bundle;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.SpringDefaults;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Summary;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.LogFactory;

/** Creates a {@link TextBundle} without an application context, as in a unit test. */
public final class TextBundles {

    private TextBundles() {}

    /**
     * Checks an interface against a catalog, logs any hints, and returns an implementation. Every method uses the given
     * catalog, even if an annotation names another one.
     *
     * <p>The result follows reloads of the catalog, but the checks run only once. Only a bundle that is a bean is checked
     * again before each reload.
     *
     * @throws TextCatalogException with every mistake that the checks find
     */
    public static <T> T of(Class<T> type, TextCatalog catalog) {
        requireNonNull(catalog, "catalog");
        Bundle bundle = new Bundle(type, new AnnotationValues(UnaryOperator.identity(), LocaleTags.STANDARD));
        LiveCatalog view = LiveCatalog.of(catalog, SpringDefaults.NO_SETTINGS);
        List<Finding> hints = bundle.verify(name -> view);
        if (!hints.isEmpty()) {
            LogFactory.getLog(TextBundles.class).warn(Summary.of(hints));
        }
        return type.cast(bundle.implement(name -> catalog, name -> view));
    }
}
