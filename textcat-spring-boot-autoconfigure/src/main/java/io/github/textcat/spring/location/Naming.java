package io.github.textcat.spring.location;

import static java.util.Objects.requireNonNull;

import io.github.textcat.catalog.Placement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Settles each file's catalog, locale and name in messages, all of which depend on the other files. */
final class Naming {

    private Naming() {}

    static List<Named> name(List<List<FoundFile>> byLocation, Locale defaultLocale) {
        List<FoundFile> all = byLocation.stream().flatMap(List::stream).toList();
        Map<CatalogAndLocale, CatalogAndLocale> settled = settle(all, defaultLocale);
        Set<CatalogAndLocale> identities = new HashSet<>(settled.values());
        Map<String, Set<String>> addressesByPath = all.stream()
                .collect(Collectors.groupingBy(
                        FoundFile::path, Collectors.mapping(FoundFile::address, Collectors.toSet())));

        // A file that two locations match belongs to the later, which is how naming a file again makes it win.
        Map<List<String>, Named> named = new LinkedHashMap<>();
        for (int location = 0; location < byLocation.size(); location++) {
            for (FoundFile file : byLocation.get(location)) {
                CatalogAndLocale identity = requireNonNull(settled.get(file.identity()));
                Locale language = identity.isTranslation()
                        ? identity.locale()
                        : baseLanguage(identity, identities, defaultLocale);
                Placement placement = new Placement(
                        identity.catalog(), identity.locale(), language, location, file.root(), file.address());
                boolean unique =
                        requireNonNull(addressesByPath.get(file.path())).size() == 1;
                named.put(
                        List.of(identity.catalog(), file.address()),
                        new Named(file, placement, unique ? file.path() : file.address()));
            }
        }
        return List.copyOf(named.values());
    }

    /** A base file is in the default locale's language, unless that language has a translation of its own. */
    private static Locale baseLanguage(CatalogAndLocale base, Set<CatalogAndLocale> identities, Locale defaultLocale) {
        Locale language = Locale.forLanguageTag(defaultLocale.getLanguage());
        return identities.contains(new CatalogAndLocale(base.catalog(), language)) ? Locale.ROOT : defaultLocale;
    }

    /** Decides which {@code _suffix} is a locale: one with a base file, a second translation, or the default. */
    private static Map<CatalogAndLocale, CatalogAndLocale> settle(List<FoundFile> files, Locale defaultLocale) {
        Set<CatalogAndLocale> found = files.stream().map(FoundFile::identity).collect(Collectors.toSet());
        Map<CatalogAndLocale, CatalogAndLocale> settled = new HashMap<>();
        Map<CatalogAndLocale, List<CatalogAndLocale>> open = new HashMap<>();
        Map<String, Set<Locale>> translations = new HashMap<>();
        for (CatalogAndLocale identity : found) {
            List<CatalogAndLocale> readings =
                    identity.isTranslation() ? List.of(identity) : LocaleTags.splits(identity.catalog());
            Optional<CatalogAndLocale> certain = readings.stream()
                    .filter(reading -> identity.isTranslation()
                            || found.contains(new CatalogAndLocale(reading.catalog(), Locale.ROOT)))
                    .findFirst();
            certain.ifPresentOrElse(reading -> settled.put(identity, reading), () -> open.put(identity, readings));
            for (CatalogAndLocale reading : certain.map(List::of).orElse(readings)) {
                translations
                        .computeIfAbsent(reading.catalog(), name -> new HashSet<>())
                        .add(reading.locale());
            }
        }
        open.forEach((identity, readings) -> settled.put(
                identity,
                readings.stream()
                        .filter(reading -> reading.locale().equals(defaultLocale)
                                || requireNonNull(translations.get(reading.catalog()))
                                                .size()
                                        > 1)
                        .findFirst()
                        .orElse(identity)));
        return settled;
    }

    record Named(FoundFile file, Placement placement, String source) {}
}
