package io.github.textcat.internal.value;

import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The locale and zone for calls that give none, and the log for calls that look wrong. */
public final class FormatDefaults {

    private final Supplier<@Nullable Locale> locale;
    private final Supplier<ZoneId> zone;
    private final Consumer<String> log;
    private final AtomicBoolean missingLocaleLogged = new AtomicBoolean();

    public FormatDefaults(Supplier<@Nullable Locale> locale, Supplier<ZoneId> zone, Consumer<String> log) {
        this.locale = locale;
        this.zone = zone;
        this.log = log;
    }

    /** The defaults outside an application context. */
    public static FormatDefaults standalone(@Nullable Locale locale) {
        return new FormatDefaults(
                () -> locale,
                ZoneId::systemDefault,
                message -> System.getLogger("io.github.textcat").log(System.Logger.Level.WARNING, message));
    }

    /** The current locale, or null if neither the thread nor the settings have one. */
    public @Nullable Locale locale() {
        return locale.get();
    }

    ZoneId zone() {
        return zone.get();
    }

    public void log(String message) {
        log.accept(message);
    }

    /** True only the first time, since one setting fixes every entry. */
    public boolean shouldLogMissingLocale() {
        return !missingLocaleLogged.get() && missingLocaleLogged.compareAndSet(false, true);
    }
}
