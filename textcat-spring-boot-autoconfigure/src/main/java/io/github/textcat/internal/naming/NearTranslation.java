package io.github.textcat.internal.naming;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A catalog whose name is almost the name of a translation, such as {@code emails-de}.
 *
 * @param base the catalog that it would translate
 * @param tag the suffix to use
 * @param known whether the tag is accepted without an entry in {@code textcat.languages}
 */
public record NearTranslation(String base, String tag, boolean known) {

    private static final String SEPARATORS = "_-.@/ ";

    /** The names that translation platforms give to scripts, as in {@code sr@latin}, and their codes. */
    static final Map<String, String> SCRIPTS = Map.of("latin", "Latn", "cyrillic", "Cyrl");

    // Country codes that are often typed in place of a language code.
    private static final Map<String, String> COUNTRIES =
            Map.of("jp", "ja", "cn", "zh", "dk", "da", "cz", "cs", "gr", "el", "ua", "uk", "vn", "vi");

    /** All ways to find a language in a name: after the base name, before the base name, or alone. */
    public static List<NearTranslation> readings(String catalog) {
        String name = catalog.replaceFirst("(?i)\\.txt$", "").strip();
        List<NearTranslation> readings = new ArrayList<>();
        String alone = tagOf(name);
        if (alone != null) {
            readings.add(new NearTranslation("", alone, true));
        }
        for (int at = 1; at < name.length() - 1; at++) {
            if (SEPARATORS.indexOf(name.charAt(at)) >= 0) {
                String before = name.substring(0, at);
                String after = name.substring(at + 1);
                String suffix = tagOf(after);
                String prefix = tagOf(before);
                if (suffix != null || after.matches("[a-z]{2,3}")) {
                    readings.add(new NearTranslation(before, requireNonNullElse(suffix, after), suffix != null));
                }
                if (prefix != null) {
                    readings.add(new NearTranslation(after, prefix, true));
                }
            }
        }
        return readings;
    }

    private static @Nullable String tagOf(String written) {
        String word = written.toLowerCase(Locale.ROOT);
        String withScript = word;
        for (Map.Entry<String, String> script : SCRIPTS.entrySet()) {
            withScript = withScript.replace(
                    "@" + script.getKey(), "_" + script.getValue().toLowerCase(Locale.ROOT));
        }
        Locale locale =
                LocaleTags.STANDARD.parseLoosely(withScript.replace('@', '_').replace('.', '_'));
        if (locale != null) {
            return LocaleTags.inFileName(locale);
        }
        for (String code : Locale.getISOLanguages()) {
            Locale language = Locale.forLanguageTag(code);
            if (word.equals(language.getISO3Language())
                    || word.equalsIgnoreCase(language.getDisplayLanguage(Locale.ENGLISH))) {
                return language.getLanguage();
            }
        }
        return COUNTRIES.get(word);
    }

    public NearTranslation of(String otherBase) {
        return new NearTranslation(otherBase, tag, known);
    }

    /** The suggested fix. The file name supplies the extension. */
    public String advice(String file) {
        Matcher extension = Pattern.compile("\\.\\w+$").matcher(file);
        String rename = "rename it to " + base + "_" + tag + (extension.find() ? extension.group() : "");
        String declare = "end its name with _ and a language code, and list " + tag
                + " in textcat.languages if that is such a code";
        return "If it is a translation of " + base + ", " + (known ? rename : declare) + ".";
    }
}
