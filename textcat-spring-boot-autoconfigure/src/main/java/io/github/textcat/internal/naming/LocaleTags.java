package io.github.textcat.internal.naming;

import io.github.textcat.TextCatalogException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Distinguishes real language tags from words of the same shape. */
public final class LocaleTags {

    /** Language, script, region and variant, joined by {@code _} or {@code -}. */
    public static final String SHAPE = "[a-z]{2,3}(?:[_-][A-Z][a-z]{3})?"
            + "(?:[_-](?:[A-Z]{2}|[a-z]{2}|[0-9]{3})(?:[_-](?:[A-Za-z0-9]{5,8}|[0-9][A-Za-z0-9]{3}))?)?";

    private static final Pattern TAG = Pattern.compile(SHAPE);
    private static final Pattern LOWER_CASE_REGION = Pattern.compile("[_-][a-z]{2}(?:[_-]|$)");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    private static final Pattern LOOSE =
            Pattern.compile("(?i)([a-z]{2,3})(?:[_-]([a-z]{4}))?(?:[_-]([a-z]{2}|[0-9]{3}))?([_-]valencia)?");
    // The scripts that ISO 15924 has and Unicode doesn't.
    private static final Set<String> MIXED_SCRIPTS = Set.of("Hans", "Hant", "Jpan", "Kore");

    /** Accepts only the languages that the JDK knows. */
    public static final LocaleTags STANDARD = new LocaleTags(List.of());

    private final Set<String> extraLanguages = new HashSet<>();

    /** Also accepts the given language codes. */
    public LocaleTags(Collection<String> extraLanguages) {
        for (String written : extraLanguages) {
            String code = written.strip().toLowerCase(Locale.ROOT);
            this.extraLanguages.add(code);
            if (!code.matches("[a-z]{2,3}")) {
                throw new TextCatalogException(
                        "textcat.languages has '" + code + "', which is not a language code.",
                        "List codes of two or three letters, such as sco, with no region.");
            }
        }
    }

    /** Parses a tag that the user typed. An empty tag is the root locale. */
    public Locale require(String tag, String where) {
        Locale locale = tag.isEmpty() ? Locale.ROOT : parse(tag);
        if (locale == null) {
            throw new TextCatalogException(
                    where + " is '" + tag + "', which is not a language tag.",
                    "Use a tag such as de, pt-BR or zh-Hant, or add a rare language to textcat.languages.");
        }
        return locale;
    }

    public @Nullable Locale parse(String tag) {
        if (!TAG.matcher(tag).matches()) {
            return null;
        }
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        // pt_br is a locale; it_is may just be words.
        boolean unknownRegion = LOWER_CASE_REGION.matcher(tag).find() && !isCountry(locale.getCountry());
        return isLanguage(locale.getLanguage()) && !unknownRegion ? locale : null;
    }

    /** Parses a tag in any letter case. Each part must be a real code, because case can't rule out ordinary words. */
    @Nullable
    Locale parseLoosely(String tag) {
        if (tag.replace('-', '_').equalsIgnoreCase("no_NO_NY")) {
            return Locale.forLanguageTag("no-NO-x-lvariant-NY");
        }
        Matcher parts = LOOSE.matcher(tag);
        if (!parts.matches()) {
            return null;
        }
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-').toLowerCase(Locale.ROOT));
        String region = locale.getCountry();
        boolean real = isLanguage(locale.getLanguage())
                && (parts.group(2) == null || isScript(locale.getScript()))
                && (region.length() != 2 || isCountry(region));
        return real ? locale : null;
    }

    private boolean isLanguage(String code) {
        return extraLanguages.contains(code) || (code.length() == 2 ? LANGUAGES : ThreeLetter.LANGUAGES).contains(code);
    }

    private static boolean isCountry(String code) {
        return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code);
    }

    private static boolean isScript(String code) {
        try {
            return MIXED_SCRIPTS.contains(code)
                    || Character.UnicodeScript.forName(code) != Character.UnicodeScript.UNKNOWN;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** All ways to split a path without its extension into {@code name_locale}, the shortest name first. */
    public List<CatalogAndLocale> splits(String stem) {
        List<CatalogAndLocale> splits = new ArrayList<>();
        for (int at = stem.indexOf('_', stem.lastIndexOf('/') + 2); at >= 0; at = stem.indexOf('_', at + 1)) {
            String tag = stem.substring(at + 1);
            Locale exact = parse(tag);
            // A bare language in capitals, as in orders_IT, is more often something else.
            Locale locale = exact != null || tag.length() <= 3 ? exact : parseLoosely(tag);
            if (locale != null) {
                splits.add(new CatalogAndLocale(stem.substring(0, at), locale, exact == null));
            }
        }
        return splits;
    }

    /** Loaded on first use, since listing the JDK's locales is slow. */
    private static final class ThreeLetter {

        static final Set<String> LANGUAGES =
                Stream.of(Locale.getAvailableLocales()).map(Locale::getLanguage).collect(Collectors.toSet());
    }

    /** A locale as a file's name has it, such as {@code sr_Latn_RS}. */
    public static String inFileName(Locale locale) {
        return locale.toLanguageTag().replace('-', '_');
    }
}
