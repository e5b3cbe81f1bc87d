package io.github.textcat.internal.wording;

import org.jspecify.annotations.Nullable;

/**
 * The entry that a finding is about.
 *
 * @param label null if the finding is about no single entry
 * @param intended whether an {@code [# intended]} note is above it
 * @param looselyNamed whether its file's name only suggests that it is a translation
 */
public record Owner(@Nullable String label, boolean intended, boolean looselyNamed) {

    public static final Owner NONE = new Owner(null, false, false);
}
