package io.github.textcat.internal.naming;

import java.util.Locale;

/**
 * A file's catalog and locale. The root locale means a base file, or a file whose suffix is not resolved yet.
 *
 * @param loose whether the tag has a nonstandard spelling, such as {@code PT_BR}, which needs a base file
 */
public record CatalogAndLocale(String catalog, Locale locale, boolean loose) {

    public static CatalogAndLocale base(String catalog) {
        return new CatalogAndLocale(catalog, Locale.ROOT, false);
    }

    public boolean isTranslation() {
        return !locale.equals(Locale.ROOT);
    }
}
