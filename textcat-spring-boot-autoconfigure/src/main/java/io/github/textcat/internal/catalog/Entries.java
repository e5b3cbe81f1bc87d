package io.github.textcat.internal.catalog;

import io.github.textcat.MissingLabelException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries that one call sees: those of one locale, at one moment. */
public interface Entries {

    /** Returns null for an unknown label, and throws a {@link TiedLabelException} for a tied one. */
    @Nullable
    Entry find(String label);

    /** Returns null for a tied label too. No call can reach its entries, so a check can skip them. */
    default @Nullable Entry findUnlessTied(String label) {
        try {
            return find(label);
        } catch (TiedLabelException e) {
            return null;
        }
    }

    /** Throws a {@link MissingLabelException} for an unknown label. */
    Entry get(String label);

    /** Finds the entry for a code of the form {@code catalog:label}. */
    @Nullable
    Entry findQualified(String code);

    /** Finds a label, or else a code of that form. */
    default @Nullable Entry findMessage(String code) {
        Entry entry = find(code);
        return entry != null ? entry : findQualified(code);
    }

    /** Finds an included label. If several catalogs here have it, the including entry's own catalog wins. */
    @Nullable
    Entry findIncluded(String label, Entry including);

    /** Finds an included label here, or else in all catalogs. */
    default @Nullable Entry findAnywhere(String label, Entry including) {
        Entry near = findIncluded(label, including);
        return near != null ? near : allCatalogs().findIncluded(label, including);
    }

    /** The entries of all catalogs, in which an include looks if these entries lack its label. */
    Entries allCatalogs();

    /** The same entries without a tenant's. They equal these if it is known that no tenant has a part in them. */
    Entries shared();

    Set<String> labels();
}
