package io.github.textcat.spring.location;

import io.github.textcat.TextCatalogException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells real language tags from words that only look like them. */
public final class LocaleTags {

    /** Language, script, region and variant, joined by {@code _} or {@code -}. */
    static final String SHAPE = "[a-z]{2,3}(?:[_-][A-Z][a-z]{3})?"
            + "(?:[_-](?:[A-Z]{2}|[a-z]{2}|[0-9]{3})(?:[_-](?:[A-Za-z0-9]{5,8}|[0-9][A-Za-z0-9]{3}))?)?";

    private static final Pattern TAG = Pattern.compile(SHAPE);
    private static final Pattern LOWER_CASE_REGION = Pattern.compile("[_-][a-z]{2}(?:[_-]|$)");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    private LocaleTags() {}

    /** Parses a locale that the user typed, where an empty one is the root locale. */
    public static Locale require(String tag, String where) {
        Locale locale = tag.isEmpty() ? Locale.ROOT : parse(tag);
        if (locale == null) {
            throw new TextCatalogException(
                    where + " is '" + tag + "', which is no language tag.", "Use a tag such as de, pt-BR or zh-Hant.");
        }
        return locale;
    }

    static @Nullable Locale parse(String tag) {
        if (!TAG.matcher(tag).matches()) {
            return null;
        }
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        String language = locale.getLanguage();
        boolean real = language.length() == 2 ? LANGUAGES.contains(language) : ThreeLetter.LANGUAGES.contains(language);
        // pt_br is a locale; it_is may just be words.
        boolean doubtful = LOWER_CASE_REGION.matcher(tag).find()
                && !Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(locale.getCountry());
        return real && !doubtful ? locale : null;
    }

    /** Each way to read a path without its extension as {@code name_locale}, the shortest name first. */
    static List<CatalogAndLocale> splits(String stem) {
        List<CatalogAndLocale> splits = new ArrayList<>();
        for (int at = stem.indexOf('_', stem.lastIndexOf('/') + 2); at >= 0; at = stem.indexOf('_', at + 1)) {
            Locale locale = parse(stem.substring(at + 1));
            if (locale != null) {
                splits.add(new CatalogAndLocale(stem.substring(0, at), locale));
            }
        }
        return splits;
    }

    /** Loaded on first use, since listing the JDK's locales is slow. */
    private static final class ThreeLetter {

        static final Set<String> LANGUAGES =
                Stream.of(Locale.getAvailableLocales()).map(Locale::getLanguage).collect(Collectors.toSet());
    }
}
