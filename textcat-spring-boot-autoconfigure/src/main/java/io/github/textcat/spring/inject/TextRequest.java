package io.github.textcat.spring.inject;

import static java.util.Objects.requireNonNull;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.format.Section;
import io.github.textcat.naming.LocaleTags;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.resource.EntryResource;
import io.github.textcat.spring.store.CatalogBeans;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;

/**
 * What a point asks for, with its attributes resolved.
 *
 * @param catalog empty for the primary catalog
 * @param locale null to follow the current locale
 */
record TextRequest(
        TextPoint point,
        String label,
        String catalog,
        @Nullable Locale locale,
        Form form,
        boolean optional) {

    static TextRequest of(TextPoint point, Environment environment, Locale defaultLocale, LocaleTags tags) {
        boolean optional = point.type().toClass() == Optional.class;
        Form form = Form.of(optional ? point.type().getGeneric() : point.type());
        if (form == null) {
            throw new TextCatalogException(
                    "An entry can't be injected as " + point.type().getType().getTypeName() + ".",
                    "Declare it as Text, Supplier<String>, String, List<String>, Resource, or an Optional of one.");
        }
        CatalogText annotation = point.annotation();
        String tag = resolve(annotation.locale(), environment);
        Locale unnamed = form == Form.HANDLE ? null : defaultLocale;
        return new TextRequest(
                point,
                resolve(annotation.value(), environment),
                resolve(annotation.catalog(), environment),
                tag.isEmpty() ? unnamed : tags.require(tag, "Its locale"),
                form,
                optional);
    }

    private static String resolve(String attribute, Environment environment) {
        try {
            return environment.resolveRequiredPlaceholders(attribute);
        } catch (IllegalArgumentException e) {
            throw new TextCatalogException(
                    e.getMessage() + ".", "Set the property, or give it a default as in ${name:default}.", e);
        }
    }

    TextRequest required() {
        return new TextRequest(point, label, catalog, locale, form, false);
    }

    TextCatalog localize(TextCatalog source) {
        return locale == null ? source : source.in(locale);
    }

    /** The entry in a catalog, or null if it is optional and missing. */
    @Nullable
    Text find(TextCatalog source) {
        TextCatalog view = localize(source);
        if (optional && view instanceof LiveCatalog live && !live.has(label)) {
            return null;
        }
        try {
            return view.text(label);
        } catch (MissingLabelException e) {
            if (optional) {
                return null;
            }
            throw e;
        }
    }

    /** The value to inject, before any {@code Optional} goes round it. */
    @Nullable
    Object value(CatalogBeans catalogs) {
        Text text = find(catalogs.catalog(catalog));
        if (text == null) {
            return null;
        }
        return switch (form) {
            case HANDLE -> text;
            case STRING -> text.get();
            case LINES -> Section.linesOf(text.get());
            case RESOURCE -> new EntryResource(catalogs, catalog, label, requireNonNull(locale));
        };
    }

    Object wrap(@Nullable Object value) {
        return optional ? Optional.ofNullable(value) : requireNonNull(value);
    }

    enum Form {
        HANDLE,
        STRING,
        LINES,
        RESOURCE;

        static @Nullable Form of(ResolvableType type) {
            Class<?> raw = type.toClass();
            boolean ofStrings = type.getGeneric().toClass() == String.class;
            if (raw == Text.class || (raw == Supplier.class && ofStrings)) {
                return HANDLE;
            }
            if (raw == List.class && ofStrings) {
                return LINES;
            }
            return raw == String.class ? STRING : raw == Resource.class ? RESOURCE : null;
        }

        boolean isLive() {
            return this == HANDLE || this == RESOURCE;
        }
    }
}
