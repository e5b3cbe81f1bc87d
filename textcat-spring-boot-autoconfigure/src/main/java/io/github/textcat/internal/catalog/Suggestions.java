package io.github.textcat.internal.catalog;

import io.github.textcat.MissingLabelException;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Looks for what an unknown label was meant to be. Each search reads every label, so one report searches once for each
 * unknown label, and only for the first few. Otherwise renaming many labels would take quadratic time.
 */
public final class Suggestions {

    /** For a check whose messages aren't shown. */
    public static final Suggestions NEVER = new Suggestions(0);

    private static final int MOST_SEARCHES = 20;

    private final int mostSearches;
    private final Map<String, String> endingsByLabel = new HashMap<>();
    private int explained;

    /** Creates the suggestions for one report. */
    public Suggestions() {
        this(MOST_SEARCHES);
    }

    private Suggestions(int mostSearches) {
        this.mostSearches = mostSearches;
    }

    /** Ends the sentence that says that an included label is unknown. */
    String forInclude(String label, Entries entries) {
        if (endingsByLabel.size() < mostSearches) {
            return endingsByLabel.computeIfAbsent(label, unknown -> searchForInclude(unknown, entries));
        }
        return endingsByLabel.getOrDefault(label, ".");
    }

    static String searchForInclude(String label, Entries entries) {
        Entries all = entries.allCatalogs();
        String nearMisses = all instanceof LabelTable table ? MissingLabels.nearMisses(label, table) : "";
        if (!nearMisses.isEmpty()) {
            return "." + nearMisses;
        }
        Set<String> labels = all.labels();
        return Spelling.didYouMean(labels.contains(label + ".html") ? label + ".html" : label, labels);
    }

    /** Like {@link Entries#get}, but only the first few missing labels are explained in full. */
    public Entry require(String label, Entries entries) {
        Entry entry = entries.find(label);
        if (entry != null) {
            return entry;
        }
        if (explained++ < mostSearches) {
            return entries.get(label);
        }
        throw new MissingLabelException(
                label, "There is no entry " + Quotes.label(label) + ".", MissingLabels.howToAdd(label));
    }
}
