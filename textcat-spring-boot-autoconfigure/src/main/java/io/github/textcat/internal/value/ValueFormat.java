package io.github.textcat.internal.value;

import org.jspecify.annotations.Nullable;

/** Prints a value in one style, or throws a {@link ValueException}. Safe across threads. */
public interface ValueFormat {

    String format(@Nullable Object value, FormatContext context);
}
