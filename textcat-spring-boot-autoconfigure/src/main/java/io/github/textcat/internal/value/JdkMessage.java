package io.github.textcat.internal.value;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Objects;

/** An entry's text in the syntax of the JDK's {@link MessageFormat}. */
public record JdkMessage(String text, PerLocale<MessageFormat> formats) {

    public JdkMessage(String text) {
        this(text, new PerLocale<>(locale -> new MessageFormat(text, locale)));
    }

    public String format(Object[] arguments, Locale locale) {
        return ((MessageFormat) formats.get(locale).clone()).format(arguments);
    }

    /** The JDK's error has no position, so this searches for the first line at which the text fails in the same way. */
    public int offsetOf(IllegalArgumentException failure, Object[] arguments, Locale locale) {
        int low = 0;
        int high = text.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int end = middle
                    + text.substring(middle).lines().findFirst().orElse("").length();
            boolean fails = false;
            try {
                new MessageFormat(text.substring(0, end), FormatLocales.bounded(locale)).format(arguments);
            } catch (IllegalArgumentException e) {
                fails = Objects.equals(e.getMessage(), failure.getMessage());
            }
            high = fails ? middle : high;
            low = fails ? low : middle + 1;
        }
        return low;
    }
}
