package io.github.textcat.internal.template;

import java.util.Locale;

/**
 * An entry's text, with what the compiler needs to know about it.
 *
 * @param language whose plural rules and list words apply; the root locale if it isn't known
 * @param languageAssumed whether the language comes from the settings, and not from the file's name
 */
public record SourceText(String text, Locale language, boolean languageAssumed, String newline, boolean html) {}
