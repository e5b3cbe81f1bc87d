package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.naming.SuffixedName;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports where the starter will interpret or prioritize imported files differently from Spring. */
final class FileNameReport {

    private static final int KEYS_LISTED = 10;

    private static final Pattern TRANSLATION =
            Pattern.compile("(.*?[^/])_([a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_(?:[A-Z]{2}|\\d{3})?(?:_\\w+)?)?)");

    private FileNameReport() {}

    /** The file's name without its locale suffix. */
    static String baseNameOf(InputFile file) {
        return nameOf(file.stem()).catalog();
    }

    private static CatalogAndLocale nameOf(String stem) {
        List<CatalogAndLocale> splits = LocaleTags.STANDARD.splits(stem);
        return splits.isEmpty() ? CatalogAndLocale.base(stem) : splits.get(0);
    }

    /** Of several files for one locale, such as {@code m_id} and {@code m_in}, maps each that Spring ignored to the one that it read. */
    static Map<InputFile, InputFile> ignoredTwins(List<InputFile> files) {
        Map<CatalogAndLocale, InputFile> read = new HashMap<>();
        Map<InputFile, InputFile> ignored = new HashMap<>();
        for (boolean found : List.of(true, false)) {
            for (InputFile file : files) {
                CatalogAndLocale name = nameOf(file.stem());
                if (name.isTranslation() && isFoundBySpring(file, name.catalog(), name.locale()) == found) {
                    InputFile twin = read.putIfAbsent(new CatalogAndLocale(name.catalog(), name.locale(), false), file);
                    if (twin != null) {
                        ignored.put(file, twin);
                    }
                }
            }
        }
        return ignored;
    }

    /** Whether two paths without extensions are translations of one catalog into one locale. */
    static boolean isSameTranslation(String stem, String other) {
        CatalogAndLocale one = nameOf(stem);
        return LocaleTags.STANDARD.splits(other).stream()
                .anyMatch(two ->
                        one.catalog().equals(two.catalog()) && one.locale().equals(two.locale()));
    }

    /** Since Java 17 the old codes in, iw and ji are read as id, he and yi, and Spring looks only for the new ones. */
    private static boolean isFoundBySpring(InputFile file, String catalog, Locale locale) {
        String suffix = file.stem().substring(catalog.length() + 1);
        return TRANSLATION.matcher("x_" + suffix).matches()
                && !suffix.matches("[a-z]+_[a-z].*")
                && suffix.startsWith(locale.getLanguage());
    }

    static void compare(List<PropertiesFile> originals, List<CatalogFile> catalogs, List<String> report) {
        Map<String, Map<String, InputFile>> filesByKey = new LinkedHashMap<>();
        Map<String, List<Locale>> localesByCatalog = catalogs.stream()
                .collect(Collectors.groupingBy(
                        CatalogFile::catalog, Collectors.mapping(CatalogFile::locale, Collectors.toList())));
        for (int i = 0; i < originals.size(); i++) {
            InputFile file = originals.get(i).input;
            CatalogFile catalog = catalogs.get(i);
            List<String> keys = PropertiesFile.keysOf(originals.get(i).pairs());
            String change = changeOf(file, catalog, localesByCatalog);
            if (change != null) {
                report.add(file.at(1, change + list(keys)));
            }
            keys.forEach(key -> filesByKey
                    .computeIfAbsent(key, any -> new LinkedHashMap<>())
                    .putIfAbsent(catalog.catalog(), file));
        }
        Map<Map<String, InputFile>, List<String>> shared = new LinkedHashMap<>();
        filesByKey.forEach((key, files) -> {
            if (files.size() > 1) {
                shared.computeIfAbsent(files, any -> new ArrayList<>()).add(key);
            }
        });
        shared.forEach((files, keys) -> {
            String message = "The catalogs " + Quotes.some(files.keySet(), 5)
                    + " share keys, which are ambiguous as message codes."
                    + " List the catalogs in textcat.message-source.catalogs, where later catalogs override earlier ones. The keys:";
            report.add(files.values().iterator().next().at(1, message + list(keys)));
        });
    }

    private static @Nullable String changeOf(
            InputFile file, CatalogFile catalog, Map<String, List<Locale>> localesByCatalog) {
        if (catalog.locale().equals(Locale.ROOT)) {
            String fix = howToMakeATranslation(file, localesByCatalog);
            return fix == null
                    ? null
                    : "This file will be a separate catalog, used for every language. If it is a translation, " + fix
                            + ". Its keys:";
        }
        if (catalog.locale().getCountry().equals("419")) {
            return "This file is now also used for es-MX and the rest of Latin America. Its keys:";
        }
        return isFoundBySpring(file, catalog.catalog(), catalog.locale())
                ? null
                : "Spring never read a file with this name, but textcat will read it as "
                        + catalog.locale().toLanguageTag() + ". Its keys:";
    }

    /** Null if nothing in the name suggests a translation. */
    private static @Nullable String howToMakeATranslation(InputFile file, Map<String, List<Locale>> localesByCatalog) {
        SuffixedName name =
                SuffixedName.of(file.stem(), localesByCatalog.keySet()).orElse(null);
        boolean endsInACode = TRANSLATION.matcher(file.stem()).matches();
        if (name == null) {
            return endsInACode && file.isTranslation() ? "add a base file" : null;
        }
        return name.asTranslation(requireNonNull(localesByCatalog.get(name.base())))
                .map(translation -> "rename its catalog to " + translation + ".txt")
                .orElse(endsInACode ? "list its language in textcat.languages" : null);
    }

    /** Splits keys into as many lines as it takes to {@link #list} them all. */
    static <T> List<List<T>> inLines(List<T> keys) {
        List<List<T>> lines = new ArrayList<>();
        for (int from = 0; from < keys.size(); from += KEYS_LISTED) {
            lines.add(keys.subList(from, Math.min(keys.size(), from + KEYS_LISTED)));
        }
        return lines;
    }

    /** Lists the first keys, and counts the rest. */
    static String list(Collection<String> keys) {
        return " " + Quotes.some(keys, Quotes::label, KEYS_LISTED);
    }
}
