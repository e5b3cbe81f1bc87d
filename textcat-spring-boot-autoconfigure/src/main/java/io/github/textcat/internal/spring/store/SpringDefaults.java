package io.github.textcat.internal.spring.store;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.value.FormatDefaults;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Takes the locale and zone of a call from the thread, or else from the settings.
 *
 * @param setting the root locale if {@code textcat.default-locale} isn't set
 * @param fixedZone null for the JVM's zone, or for the thread's if {@code threadZone} is true
 */
public record SpringDefaults(Locale setting, @Nullable ZoneId fixedZone, boolean threadZone, Set<Object> warnedAbout)
        implements FormatDefaults {

    /** For an application's own catalog where no application context supplies the settings. */
    public static final FormatDefaults NO_SETTINGS = of(Locale.ROOT, null);

    /** Takes the values of {@code textcat.default-locale} and {@code textcat.time-zone}. */
    public static SpringDefaults of(Locale locale, @Nullable String zone) {
        String id = zone == null ? "" : zone.strip();
        boolean current = id.equalsIgnoreCase("current");
        try {
            return new SpringDefaults(
                    locale, current || id.isEmpty() ? null : ZoneId.of(id), current, ConcurrentHashMap.newKeySet());
        } catch (DateTimeException e) {
            throw new TextCatalogException(
                    "textcat.time-zone is '" + zone + "', which is not a zone ID.",
                    "Use an ID such as Asia/Tokyo, UTC or +09:00, or the word current.",
                    e);
        }
    }

    /** Not {@code LocaleContextHolder.getLocale()}, which falls back on the JVM's locale. */
    @Override
    public @Nullable Locale locale() {
        LocaleContext context = LocaleContextHolder.getLocaleContext();
        Locale locale = context == null ? null : context.getLocale();
        return locale != null || setting.equals(Locale.ROOT) ? locale : setting;
    }

    @Override
    public ZoneId zone() {
        if (fixedZone != null) {
            return fixedZone;
        }
        return threadZone ? LocaleContextHolder.getTimeZone().toZoneId() : ZoneId.systemDefault();
    }

    @Override
    public void warn(String message) {
        LogFactory.getLog(CatalogStore.class).warn(message);
    }
}
