package io.github.textcat.internal.spring.inject;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.spring.resource.EntryResource;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.spring.store.SpringDefaults;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.spring.CatalogText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;

/**
 * What an injection point asks for, with the annotation's attributes resolved.
 *
 * @param catalog empty for the primary catalog
 * @param locale null to follow the current locale
 */
record TextRequest(
        InjectionPoint point,
        String label,
        String catalog,
        @Nullable Locale locale,
        Form form,
        boolean optional) {

    static TextRequest of(InjectionPoint point, AnnotationValues values, Locale defaultLocale) {
        boolean optional = point.type().toClass() == Optional.class;
        Form form = Form.of(optional ? point.type().getGeneric() : point.type());
        if (form == null) {
            throw new TextCatalogException(
                    "An entry can't be injected as " + point.type().getType().getTypeName() + ".",
                    "Declare it as Text, Supplier<String>, String, List<String>, Resource, or an Optional of one.");
        }
        CatalogText annotation = point.annotation();
        if (annotation.value().isEmpty()) {
            throw new TextCatalogException(
                    "It names no label.",
                    "Write one, as in @CatalogText(\"welcome\"). Only a bundle's method may leave it out.");
        }
        Locale named = values.locale(annotation.locale());
        Locale locale = named != null || form == Form.HANDLE ? named : defaultLocale;
        String label = values.resolve(annotation.value());
        return new TextRequest(point, label, values.resolve(annotation.catalog()), locale, form, optional);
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
        return optional && !LiveCatalog.of(view, SpringDefaults.NO_SETTINGS).has(label) ? null : view.text(label);
    }

    /** The value to inject, not yet wrapped in an {@code Optional}. Only a {@code Text} follows the tenant, at each call. */
    @Nullable
    Object value(CatalogBeans catalogs) {
        return catalogs.readShared(catalog, source -> valueOf(find(source), catalogs));
    }

    private @Nullable Object valueOf(@Nullable Text text, CatalogBeans catalogs) {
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
