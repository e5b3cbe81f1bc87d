package io.github.textcat.internal.catalog;

import java.util.Locale;

/**
 * A file's catalog and locale, and what {@link Precedence} needs to rank it.
 *
 * @param locale the root locale for a base file
 * @param language whose plural rules its text follows, or the root locale if that isn't known
 * @param location the position of the location that found it; a later one wins
 * @param root the position of its folder or jar within that location; an earlier one wins
 * @param address its full path or URL
 * @param library whether it is in a jar other than the application's own
 * @param loose whether its locale is spelt in a non-standard way, such as {@code PT_BR}
 */
public record Placement(
        String catalog,
        Locale locale,
        Locale language,
        int location,
        int root,
        String address,
        boolean library,
        boolean loose) {

    /** The location of a tenant's files, which is after every item of {@code textcat.locations}. */
    public static final int TENANT = Integer.MAX_VALUE;

    /** Whether it is in a later location than another file, or earlier on the classpath. */
    public boolean isAbove(Placement other) {
        return location != other.location ? location > other.location : root < other.root;
    }

    public boolean isOfTenant() {
        return location == TENANT;
    }

    /** The placement of a file that is a catalog by itself. */
    public static Placement alone(String source) {
        return new Placement(source, Locale.ROOT, Locale.ROOT, 0, 0, source, false, false);
    }
}
