package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import java.util.List;
import java.util.function.Function;

/**
 * The differences that a translation may have from its original, because one of the two is an override. An override may
 * use any value of the original that it replaces, and may leave one out.
 *
 * @param replacedOriginals the entries that the original overrides
 */
record Leeway(List<Entry> replacedOriginals, MayDrop mayDrop) {

    static final Leeway NONE = new Leeway(List.of(), MayDrop.NOTHING);

    /** {@code printout} says what an entry prints in the translation's locale. */
    boolean mayAdd(Expansion.Use use, Function<Entry, Printout> printout) {
        return replacedOriginals.stream()
                .anyMatch(original -> printout.apply(original).arguments().contains(use.argument()));
    }

    boolean mayDrop(Expansion.Use use, Function<Entry, Printout> printout) {
        return mayDrop == MayDrop.ANY_VALUE || (mayDrop == MayDrop.REPLACED_VALUES && mayAdd(use, printout));
    }

    /** Which of the original's values the translation may leave out. */
    enum MayDrop {
        /** The translation is no override. */
        NOTHING,
        /** Both are overrides, and must agree on a value that only they have. */
        REPLACED_VALUES,
        /** Only the translation is an override. */
        ANY_VALUE
    }
}
