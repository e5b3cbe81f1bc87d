package io.github.textcat.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Keeps what was made for the last few locales. Callers choose locales, so it never keeps more. Takes no lock. */
public final class PerLocale<T> {

    private static final int KEPT = 8;

    private final Function<Locale, T> maker;
    private volatile List<Made<T>> recent = List.of();

    public PerLocale(Function<Locale, T> maker) {
        this.maker = maker;
    }

    public T get(Locale locale) {
        List<Made<T>> known = recent;
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).locale().equals(locale)) {
                return known.get(i).value();
            }
        }
        T value = maker.apply(FormatLocales.bounded(locale));
        List<Made<T>> updated = new ArrayList<>(known.subList(known.size() < KEPT ? 0 : 1, known.size()));
        updated.add(new Made<>(locale, value));
        recent = updated;
        return value;
    }

    private record Made<T>(Locale locale, T value) {}
}
