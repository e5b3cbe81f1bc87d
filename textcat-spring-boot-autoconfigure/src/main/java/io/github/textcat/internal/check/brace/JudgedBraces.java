package io.github.textcat.internal.check.brace;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.template.Outline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the {@link BraceRule} says of an entry's braces. It is kept with the entry, because every method, language and
 * reload asks again about a shared stylesheet. The answer holds for any names that agree on the words that the rule tested.
 */
public final class JudgedBraces {

    // Each method has its own names, but few of them stand in braces that are text.
    private static final int MOST_KEPT = 32;

    private final Outline outline;
    private final Set<String> wordsTested = new HashSet<>();
    private final Set<String> namesFound = new HashSet<>();
    private final List<PrintedBraces> all;
    private final List<PrintedBraces> doubtful = new ArrayList<>();

    private JudgedBraces(Entry entry, Outline outline, Set<String> names) {
        this.outline = outline;
        this.all = BraceRule.apply(entry, outline, word -> {
            wordsTested.add(word);
            if (names.contains(word)) {
                namesFound.add(word);
            }
            return names.contains(word);
        });
        for (PrintedBraces braces : all) {
            if (!braces.isCode() || braces.wrongType() != null) {
                doubtful.add(braces);
            }
        }
    }

    /** Takes the names that a placeholder in the entry could start with. */
    public static JudgedBraces of(Entry entry, Outline outline, Set<String> names) {
        List<JudgedBraces> kept = entry.derived(Kept.class, Kept::new).judgements;
        for (JudgedBraces known : kept) {
            if (known.outline.equals(outline) && known.holdsFor(names)) {
                return known;
            }
        }
        JudgedBraces judged = new JudgedBraces(entry, outline, names);
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        kept.add(judged);
        return judged;
    }

    /** Judges them with no bundle, by the names that an original uses. */
    public static JudgedBraces of(Entry entry, Entry original) {
        Stream<String> names =
                original.outline().uses().stream().map(use -> use.key().root());
        return of(entry, entry.outline(), names.collect(Collectors.toSet()));
    }

    private boolean holdsFor(Set<String> names) {
        if (wordsTested.isEmpty()) {
            return true;
        }
        for (String name : names) {
            if (wordsTested.contains(name) && !namesFound.contains(name)) {
                return false;
            }
        }
        return names.containsAll(namesFound);
    }

    public List<PrintedBraces> all() {
        return all;
    }

    /** Those that aren't plainly code. */
    public List<PrintedBraces> doubtful() {
        return doubtful;
    }

    private static final class Kept {
        final List<JudgedBraces> judgements = new CopyOnWriteArrayList<>();
    }
}
