package io.github.textcat.internal.value;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * Limits the locales that reach the JDK's and ICU's formats. Both keep data for every locale they meet, for the life
 * of the JVM, and a request header can name any number of them.
 */
public final class FormatLocales {

    private static final int ADMITTED = 256;
    private static final Set<Locale> SEEN = ConcurrentHashMap.newKeySet();

    private static final AtomicBoolean LISTED = new AtomicBoolean();
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private FormatLocales() {}

    /** The locale itself or, once too many have been seen, the nearest that the JDK has data for. */
    public static Locale bounded(Locale locale) {
        if (SEEN.contains(locale)) {
            return locale;
        }
        if (SEEN.size() >= ADMITTED && LISTED.compareAndSet(false, true)) {
            // The JDK's own locales don't count towards the limit. Listing them is slow, so it waits until now.
            SEEN.removeAll(Available.LOCALES);
        }
        if (LISTED.get() && Available.LOCALES.contains(locale)) {
            return locale;
        }
        if (SEEN.size() < ADMITTED) {
            SEEN.add(locale);
            requireData(locale);
            return locale;
        }
        String script = "-" + locale.getScript();
        String region = "-" + locale.getCountry();
        return Stream.of(script + region, region, script, "")
                .map(rest -> Locale.forLanguageTag((locale.getLanguage() + rest).replace("--", "-")))
                .filter(Available.LOCALES::contains)
                .findFirst()
                .orElse(Locale.ROOT);
    }

    /** A runtime that jlink has made may know only US English, and prints any other locale as the root locale. */
    private static void requireData(Locale locale) {
        if (ModuleLayer.boot().findModule("jdk.localedata").isEmpty()
                && !Available.LOCALES.contains(locale.stripExtensions())
                && WARNED.compareAndSet(false, true)) {
            FormatDefaults.standalone(null)
                    .warn("Numbers and dates for " + locale.toLanguageTag() + " are printed in the wrong style, because"
                            + " this Java runtime lacks the module jdk.localedata. Add it to jlink's --add-modules.");
        }
    }

    /** Loaded on first use, since listing the JDK's locales is slow. */
    private static final class Available {

        static final Set<Locale> LOCALES = Set.copyOf(List.of(Locale.getAvailableLocales()));
    }
}
