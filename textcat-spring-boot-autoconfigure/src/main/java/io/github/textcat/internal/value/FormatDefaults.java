package io.github.textcat.internal.value;

import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The locale and zone for calls that give none, and the log for calls that look wrong.
 *
 * @param locale supplies the current locale, or null if neither the thread nor the settings have one
 */
public record FormatDefaults(
        Supplier<@Nullable Locale> locale,
        Supplier<ZoneId> zone,
        Consumer<String> log,
        boolean fromApplication,
        AtomicBoolean missingLocaleLogged) {

    public FormatDefaults(Supplier<@Nullable Locale> locale, Supplier<ZoneId> zone, Consumer<String> log) {
        this(locale, zone, log, true, new AtomicBoolean());
    }

    /** The defaults outside an application context. */
    public static FormatDefaults standalone(@Nullable Locale locale) {
        return new FormatDefaults(
                () -> locale, ZoneId::systemDefault, FormatDefaults::warn, false, new AtomicBoolean());
    }

    static void warn(String message) {
        System.getLogger("io.github.textcat").log(System.Logger.Level.WARNING, message);
    }

    /** True only the first time, since one setting fixes every entry. */
    public boolean shouldLogMissingLocale() {
        return !missingLocaleLogged.get() && missingLocaleLogged.compareAndSet(false, true);
    }
}
