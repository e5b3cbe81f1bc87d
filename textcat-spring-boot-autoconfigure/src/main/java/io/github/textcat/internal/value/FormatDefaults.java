package io.github.textcat.internal.value;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The locale and zone for calls that give none, and the log for calls that look wrong. */
public interface FormatDefaults {

    /** The current locale, or null if neither the thread nor the settings have one. */
    @Nullable
    Locale locale();

    /** What has been warned about, of the things that get only one warning in an application. */
    Set<Object> warnedAbout();

    default ZoneId zone() {
        return ZoneId.systemDefault();
    }

    default void warn(String message) {
        System.getLogger("io.github.textcat").log(System.Logger.Level.WARNING, message);
    }

    static FormatDefaults standalone(@Nullable Locale locale) {
        return new Standalone(locale, ConcurrentHashMap.newKeySet());
    }

    /** The defaults outside an application context. */
    record Standalone(@Nullable Locale locale, Set<Object> warnedAbout) implements FormatDefaults {}
}
