package io.github.textcat.internal.naming;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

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

    // Written out, since a record's own are generated at their first call, which start-up would wait for.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CatalogAndLocale that
                && catalog.equals(that.catalog)
                && locale.equals(that.locale)
                && loose == that.loose;
    }

    @Override
    public int hashCode() {
        return catalog.hashCode() * 31 + locale.hashCode();
    }
}
