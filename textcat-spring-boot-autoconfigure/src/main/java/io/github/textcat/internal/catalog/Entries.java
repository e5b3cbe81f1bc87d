package io.github.textcat.internal.catalog;

import io.github.textcat.MissingLabelException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries that one call sees: those of one locale, at one moment. */
public interface Entries {

    /** Returns null for an unknown label, and throws a {@link TiedLabelException} for a tied one. */
    @Nullable
    Entry find(String label);

    /** Throws a {@link MissingLabelException} for an unknown label. */
    Entry get(String label);

    /** Finds the entry for a code of the form {@code catalog:label}. */
    @Nullable
    Entry findQualified(String code);

    Set<String> labels();

    /** The text of every label that isn't tied. */
    Map<String, String> texts();
}
