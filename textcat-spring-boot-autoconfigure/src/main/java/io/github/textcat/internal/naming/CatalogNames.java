package io.github.textcat.internal.naming;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.file.ParsedFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles which {@code _suffix} is a locale, and what language a base file is in. Both depend on the other files. */
public final class CatalogNames {

    private final Map<CatalogAndLocale, List<ParsedFile>> found;
    private final Locale defaultLocale;
    private final Map<CatalogAndLocale, CatalogAndLocale> settled = new HashMap<>();
    private final Map<String, Set<Locale>> translations = new HashMap<>();
    private final Set<CatalogAndLocale> present;

    /** Takes the files by what their locations made of them. */
    public CatalogNames(Map<CatalogAndLocale, List<ParsedFile>> found, LocaleTags tags, Locale defaultLocale) {
        this.found = found;
        this.defaultLocale = defaultLocale;
        Map<CatalogAndLocale, List<CatalogAndLocale>> open = new HashMap<>();
        for (CatalogAndLocale name : found.keySet()) {
            List<CatalogAndLocale> readings = name.isTranslation() ? List.of(name) : tags.splits(name.catalog());
            CatalogAndLocale certain = name.isTranslation() ? name : besideBase(name, readings);
            List<CatalogAndLocale> possible = new ArrayList<>(certain == null ? readings : List.of(certain));
            possible.removeIf(CatalogAndLocale::loose);
            if (certain != null) {
                settled.put(name, certain);
            } else {
                open.put(name, possible);
            }
            for (CatalogAndLocale reading : possible) {
                translations
                        .computeIfAbsent(reading.catalog(), catalog -> new HashSet<>())
                        .add(reading.locale());
            }
        }
        open.forEach((name, readings) -> settled.put(name, withoutBase(name, readings)));
        this.present = new HashSet<>(settled.values());
    }

    private @Nullable CatalogAndLocale besideBase(CatalogAndLocale name, List<CatalogAndLocale> readings) {
        CatalogAndLocale loose = null;
        for (CatalogAndLocale reading : readings) {
            List<ParsedFile> base = found.get(CatalogAndLocale.base(reading.catalog()));
            if (base != null && !reading.loose()) {
                return reading;
            }
            if (base != null && loose == null && translates(requireNonNull(found.get(name)), base)) {
                loose = reading;
            }
        }
        return loose;
    }

    /** A file such as orders_IT_HR, with only labels of its own, would lose them if it were taken for a translation. */
    private static boolean translates(List<ParsedFile> files, List<ParsedFile> base) {
        Set<String> labels = ParsedFile.labelsOf(files);
        return labels.isEmpty() || !Collections.disjoint(labels, ParsedFile.labelsOf(base));
    }

    /** With no base file, a suffix is a locale if it is the default one or has a second translation beside it. */
    private CatalogAndLocale withoutBase(CatalogAndLocale name, List<CatalogAndLocale> readings) {
        for (CatalogAndLocale reading : readings) {
            if (reading.locale().equals(defaultLocale)
                    || requireNonNull(translations.get(reading.catalog())).size() > 1) {
                return reading;
            }
        }
        return name;
    }

    public CatalogAndLocale settle(CatalogAndLocale name) {
        return requireNonNull(settled.get(name));
    }

    /** A base file is in the default locale's language, unless that language has a translation of its own. */
    public Locale languageOf(CatalogAndLocale name) {
        if (name.isTranslation()) {
            return name.locale();
        }
        Locale language = Locale.forLanguageTag(defaultLocale.getLanguage());
        return present.contains(new CatalogAndLocale(name.catalog(), language, false)) ? Locale.ROOT : defaultLocale;
    }
}
