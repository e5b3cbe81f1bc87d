package io.github.textcat.spring.location;

import java.util.Locale;

/** A file's catalog and locale. The root locale marks a base file, or one whose suffix is yet to be judged. */
record CatalogAndLocale(String catalog, Locale locale) {

    boolean isTranslation() {
        return !locale.equals(Locale.ROOT);
    }
}
