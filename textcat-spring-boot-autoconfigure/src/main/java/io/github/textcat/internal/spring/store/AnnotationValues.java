package io.github.textcat.internal.spring.store;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.LocaleTags;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of {@code @CatalogText} and {@code @TextBundle}, in which <code>${...}</code> stands for a property. */
public record AnnotationValues(UnaryOperator<String> properties, LocaleTags tags) {

    public String resolve(String attribute) {
        try {
            return properties.apply(attribute);
        } catch (IllegalArgumentException e) {
            throw new TextCatalogException(
                    e.getMessage() + ".", "Set the property, or give it a default as in ${name:default}.", e);
        }
    }

    /** The locale that an attribute names, or null if it is empty. */
    public @Nullable Locale locale(String attribute) {
        String tag = resolve(attribute);
        return tag.isEmpty() ? null : tags.require(tag, "Its locale");
    }
}
