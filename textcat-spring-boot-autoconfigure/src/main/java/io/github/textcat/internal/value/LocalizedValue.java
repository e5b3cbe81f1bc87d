package io.github.textcat.internal.value;

import java.util.Locale;

/** A value that has a text for each language, and so prints in that of the call. */
public interface LocalizedValue {

    String textFor(Locale locale);
}
