package io.github.textcat.naming;

import java.util.Locale;

/**
 * A file's catalog and locale. The root locale marks a base file, or one whose suffix is yet to be judged.
 *
 * @param loose whether the tag is spelt in a way that counts only beside a base file, such as {@code PT_BR}
 */
public record CatalogAndLocale(String catalog, Locale locale, boolean loose) {

    public static CatalogAndLocale base(String catalog) {
        return new CatalogAndLocale(catalog, Locale.ROOT, false);
    }

    public boolean isTranslation() {
        return !locale.equals(Locale.ROOT);
    }
}
