package io.github.textcat.internal.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the files' locales that answer for a requested locale, closest first. The JVM's locale plays no part. */
public final class LocaleFallback {

    private static final ResourceBundle.Control JDK =
            ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);

    // The subtags that the JDK's chain treats specially, for Chinese and Norwegian.
    private static final List<String> LINKED =
            List.of("", "no", "nb", "nn", "NO", "NY", "Hans", "Hant", "CN", "SG", "TW", "HK", "MO");

    // The regions whose Spanish has es-419 as its parent in CLDR.
    private static final Set<String> LATIN_AMERICA =
            Set.of("AR BO BR BZ CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE".split(" "));

    private final Set<Locale> present = new HashSet<>();
    private final Set<String> subtags = new HashSet<>(LINKED);
    private final Locale defaultLocale;
    // Only for the files' own locales, about which every tenant asks.
    private final Map<Locale, List<Locale>> chains = new ConcurrentHashMap<>();

    LocaleFallback(List<CatalogFile> files, Locale defaultLocale) {
        this.defaultLocale = defaultLocale;
        for (CatalogFile file : files) {
            Locale locale = file.locale();
            present.add(locale);
            Collections.addAll(
                    subtags, locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant());
        }
    }

    /** The JDK's candidates for a locale, which end with the root locale, and two that CLDR adds. */
    public static List<Locale> candidates(Locale locale) {
        if (locale.equals(Locale.ROOT)) {
            return List.of(Locale.ROOT);
        }
        List<Locale> candidates = new ArrayList<>(JDK.getCandidateLocales("", locale));
        boolean latinAmerican = locale.getLanguage().equals("es") && LATIN_AMERICA.contains(locale.getCountry());
        Locale between = Locale.forLanguageTag(latinAmerican ? "es-419" : locale.getLanguage() + "-valencia");
        if ((latinAmerican || locale.getVariant().equals("valencia")) && !candidates.contains(between)) {
            candidates.add(candidates.size() - 2, between);
        }
        return candidates;
    }

    boolean knows(Set<Locale> locales) {
        return present.containsAll(locales);
    }

    List<Locale> chain(Locale requested) {
        List<Locale> known = chains.get(requested);
        if (known == null) {
            known = findChain(requested);
            if (present.contains(requested)) {
                chains.put(requested, known);
            }
        }
        return known;
    }

    private List<Locale> findChain(Locale requested) {
        Set<Locale> chain = new LinkedHashSet<>(candidates(reduce(requested)));
        chain.addAll(candidates(defaultLocale));
        chain.retainAll(present);
        return List.copyOf(chain);
    }

    /** Replaces the subtags that no file has with fixed ones, since the JDK caches candidates for every locale. */
    private Locale reduce(Locale locale) {
        String language = locale.getLanguage();
        if (language.isEmpty() || !subtags.contains(language)) {
            return Locale.ROOT;
        }
        String region = subtags.contains(locale.getCountry()) || LATIN_AMERICA.contains(locale.getCountry())
                ? locale.getCountry()
                : "ZZ";
        String variant = locale.getVariant();
        if (!subtags.contains(variant)) {
            String first = variant.split("_", 2)[0];
            variant = subtags.contains(first) ? first : "";
        }
        String script = subtags.contains(locale.getScript()) ? locale.getScript() : "Zzzz";
        // Unlike Locale.Builder, a tag takes the ill-formed parts that a Locale may hold, such as no_NO_NY.
        Stream<String> parts = Stream.of(language, script, region, variant.isEmpty() ? "" : "x-lvariant-" + variant);
        return Locale.forLanguageTag(parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("-")));
    }
}
