package io.github.textcat.internal.spring.message;

import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.view.NoTenant;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import java.util.List;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.MessageSource;

/** Logs a reloaded label that can't be seen as a message, because the application's own messages answer it first. */
record HiddenEditLogger(MessageSource application, MessageSource catalogs, LiveCatalog catalog)
        implements ApplicationListener<TextCatalogReloadedEvent> {

    private static final Log LOG = LogFactory.getLog(HiddenEditLogger.class);

    @Override
    public void onApplicationEvent(TextCatalogReloadedEvent event) {
        List<String> hidden = NoTenant.call(
                () -> event.changedLabels().stream().filter(this::isHidden).toList());
        if (!hidden.isEmpty()) {
            LOG.warn("Messages still show the old text for " + Quotes.some(hidden, Quotes::label, 5)
                    + ", because the application's own messages take precedence. Delete those keys from the .properties"
                    + " files. If they are gone already, run a clean build to remove the copies, and restart.");
        }
    }

    private boolean isHidden(String label) {
        try {
            return catalog.inEveryLocale().values().stream()
                    .map(entries -> entries.find(label))
                    .anyMatch(entry -> entry != null && isHidden(label, entry.locale()));
        } catch (RuntimeException e) {
            // A tied label, a message that needs arguments, or a source whose scope isn't active.
            LOG.debug("Can't tell which source answers " + Quotes.label(label), e);
            return false;
        }
    }

    private boolean isHidden(String label, Locale locale) {
        String shown = application.getMessage(label, null, null, locale);
        return shown != null && !shown.equals(catalogs.getMessage(label, null, null, locale));
    }
}
