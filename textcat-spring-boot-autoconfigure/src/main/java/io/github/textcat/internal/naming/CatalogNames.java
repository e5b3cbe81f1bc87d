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

/** Decides from the other files whether a {@code _suffix} is a locale, and which language a base file is in. */
public final class CatalogNames {

    private final Map<CatalogAndLocale, List<ParsedFile>> found;
    private final Locale defaultLocale;
    private final Map<CatalogAndLocale, CatalogAndLocale> resolved = new HashMap<>();
    private final Map<String, Set<Locale>> translations = new HashMap<>();
    private final Set<CatalogAndLocale> present;

    /** Takes the files, grouped by the catalog and locale that their location gave them. */
    public CatalogNames(Map<CatalogAndLocale, List<ParsedFile>> found, LocaleTags tags, Locale defaultLocale) {
        this.found = found;
        this.defaultLocale = defaultLocale;
        Map<CatalogAndLocale, List<CatalogAndLocale>> unresolved = new HashMap<>();
        for (CatalogAndLocale name : found.keySet()) {
            List<CatalogAndLocale> candidates = name.isTranslation() ? List.of(name) : tags.splits(name.catalog());
            CatalogAndLocale certain = name.isTranslation() ? name : withBase(name, candidates);
            List<CatalogAndLocale> possible = new ArrayList<>(certain == null ? candidates : List.of(certain));
            possible.removeIf(CatalogAndLocale::loose);
            if (certain != null) {
                resolved.put(name, certain);
            } else {
                unresolved.put(name, possible);
            }
            for (CatalogAndLocale candidate : possible) {
                Set<Locale> locales = translations.computeIfAbsent(candidate.catalog(), catalog -> new HashSet<>());
                locales.add(candidate.locale());
            }
        }
        unresolved.forEach((name, candidates) -> resolved.put(name, withoutBase(name, candidates)));
        this.present = new HashSet<>(resolved.values());
    }

    private @Nullable CatalogAndLocale withBase(CatalogAndLocale name, List<CatalogAndLocale> candidates) {
        CatalogAndLocale loose = null;
        for (CatalogAndLocale candidate : candidates) {
            List<ParsedFile> base = found.get(CatalogAndLocale.base(candidate.catalog()));
            if (base != null && !candidate.loose()) {
                return candidate;
            }
            if (base != null && loose == null && translates(requireNonNull(found.get(name)), base)) {
                loose = candidate;
            }
        }
        return loose;
    }

    /** Treating orders_IT_HR as a translation would lose its labels if it shares none with the base file. */
    private static boolean translates(List<ParsedFile> files, List<ParsedFile> base) {
        Set<String> labels = ParsedFile.labelsOf(files);
        return labels.isEmpty() || !Collections.disjoint(labels, ParsedFile.labelsOf(base));
    }

    /** With no base file, a suffix is a locale if it is the default locale or the catalog has a second translation. */
    private CatalogAndLocale withoutBase(CatalogAndLocale name, List<CatalogAndLocale> candidates) {
        for (CatalogAndLocale candidate : candidates) {
            if (candidate.locale().equals(defaultLocale)
                    || requireNonNull(translations.get(candidate.catalog())).size() > 1) {
                return candidate;
            }
        }
        return name;
    }

    public CatalogAndLocale settle(CatalogAndLocale name) {
        return requireNonNull(resolved.get(name));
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
