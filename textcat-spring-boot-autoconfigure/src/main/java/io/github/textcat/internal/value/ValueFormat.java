package io.github.textcat.internal.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a value in one style, or throws a {@link ValueException}. Safe across threads. */
public interface ValueFormat {

    void print(@Nullable Object value, FormatContext context, TextBuffer out);

    /** What a plural goes by if this format prints its number: a BigDecimal with the printed digits, or ICU's formatted number. */
    default Object asPrinted(Number number, Locale locale) {
        return number;
    }
}
