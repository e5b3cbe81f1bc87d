package io.github.textcat.internal.view;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Where a {@link LiveCatalog} gets its entries: from the files, or from an application's own catalog. */
interface EntrySource {

    /** The entries for one call. {@code named} is false if the locale is only the current one. */
    Entries entries(Locale locale, boolean named);

    /** The entries of each locale in which a label may read differently. */
    List<Entries> inEveryLocale(String label);

    Set<String> labelsInAnyLocale();

    /** Whether a handle that follows the current locale may be made for a label that this locale lacks. */
    boolean hasInOtherLocale(String label);

    boolean hasFiles();

    List<Problem> findings(boolean hints);

    /** This source as it would be if {@code next} replaced {@code current}. */
    EntrySource after(Snapshot current, Snapshot next);
}
