package io.github.textcat.internal.value;

import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The locale and zone for calls that give none, and the log for calls that look wrong. */
public interface FormatDefaults {

    /** The current locale, or null if neither the thread nor the settings have one. */
    @Nullable
    Locale locale();

    /** Set by the first call that lacks a locale, since one setting fixes every entry. */
    AtomicBoolean missingLocaleLogged();

    default ZoneId zone() {
        return ZoneId.systemDefault();
    }

    default void warn(String message) {
        System.getLogger("io.github.textcat").log(System.Logger.Level.WARNING, message);
    }

    static FormatDefaults standalone(@Nullable Locale locale) {
        return new Standalone(locale, new AtomicBoolean());
    }

    /** The defaults outside an application context. */
    record Standalone(@Nullable Locale locale, AtomicBoolean missingLocaleLogged) implements FormatDefaults {}
}
