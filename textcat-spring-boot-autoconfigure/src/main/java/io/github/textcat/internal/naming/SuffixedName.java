package io.github.textcat.internal.naming;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A catalog whose name is another's with a suffix, such as {@code m_backup} or {@code m_de_informal} beside {@code m}. */
public record SuffixedName(String base, String suffix) {

    /** Finds the other name. A suffix that only makes a longer word, as in day and daylight, doesn't count. */
    public static Optional<SuffixedName> of(String catalog, Collection<String> others) {
        return others.stream()
                .filter(base -> catalog.length() > base.length() && catalog.startsWith(base))
                .filter(base ->
                        !Character.isLowerCase(catalog.charAt(base.length())) && catalog.charAt(base.length()) != '/')
                .min(Comparator.comparingInt(String::length))
                .map(base -> new SuffixedName(base, catalog.substring(base.length())));
    }

    /**
     * A name that is read as a translation, if the suffix starts with a language.
     *
     * @param taken the locales that the base catalog has already
     */
    public Optional<String> asTranslation(Collection<Locale> taken) {
        List<String> words = Stream.of(suffix.split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> NearTranslation.SCRIPTS.getOrDefault(word, word))
                .toList();
        Locale locale = words.isEmpty() ? null : LocaleTags.STANDARD.parse(words.get(0));
        if (locale == null) {
            return Optional.empty();
        }
        String variant = "";
        for (String word : words.subList(1, words.size())) {
            Locale narrower = narrowed(locale, word);
            variant = narrower == null ? word : variant;
            locale = requireNonNullElse(narrower, locale);
        }
        Locale free = taken.contains(locale) ? withVariant(locale, variant) : locale;
        return Optional.ofNullable(free).map(found -> base + "_" + LocaleTags.inFileName(found));
    }

    /** The locale with a region or a script, or null if the word is neither. */
    private static @Nullable Locale narrowed(Locale locale, String word) {
        Locale part = LocaleTags.STANDARD.parseLoosely(locale.getLanguage() + "_" + word);
        if (part == null || !part.getVariant().isEmpty()) {
            return null;
        }
        Locale.Builder narrower = new Locale.Builder().setLocale(locale);
        return (part.getScript().isEmpty()
                        ? narrower.setRegion(part.getCountry())
                        : narrower.setScript(part.getScript()))
                .build();
    }

    /** In a file's name, a variant needs a region before it. */
    private static @Nullable Locale withVariant(Locale locale, String variant) {
        Locale regional = locale.getCountry().isEmpty() ? narrowed(locale, locale.getLanguage()) : locale;
        return regional == null || variant.isEmpty()
                ? null
                : LocaleTags.STANDARD.parse(regional.toLanguageTag() + "-" + variant);
    }
}
