package io.github.textcat.internal.view;

import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** A catalog's texts in one locale, as a {@link ResourceBundle}. */
final class MapResourceBundle extends ResourceBundle {

    private final Map<String, String> texts;
    private final Locale locale;

    private MapResourceBundle(Map<String, String> texts, Locale locale) {
        this.texts = texts;
        this.locale = locale;
    }

    static ResourceBundle of(Map<String, String> texts, Locale locale) {
        return new MapResourceBundle(texts, locale);
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return texts.get(key);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(texts.keySet());
    }

    @Override
    public Locale getLocale() {
        return locale;
    }
}
