package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.internal.catalog.Expansion.BadInclude;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Limits;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Makes one {@link Expansion}, by following includes. */
final class Expander {

    // Each loop around an include makes another visit, so the visits can double at each level.
    private static final int MOST_VISITS = 10_000;

    private final Supplier<Entries> entries;
    private final Expansion.Reading reading;
    private final Suggestions suggestions;
    private final Set<Visit> visited = new HashSet<>();
    private final Expansion found = new Expansion();
    private int visits;

    Expander(Supplier<Entries> entries, Expansion.Reading reading, Suggestions suggestions) {
        this.entries = entries;
        this.reading = reading;
        this.suggestions = suggestions;
    }

    Expansion expand(List<Entry> roots) {
        for (Entry root : roots) {
            visits = 0;
            visit(new IncludeChain(root, null), Map.of(), false, 0);
        }
        return found;
    }

    private void visit(IncludeChain place, Map<String, Use> outerLoops, boolean guarded, int level) {
        Entry entry = place.entry();
        if (!visited.add(new Visit(entry.origin(), entry.label(), outerLoops, guarded))) {
            return;
        }
        visits += outerLoops.isEmpty() ? 0 : 1;
        Outline outline = reading.outlineOf(entry, outerLoops.keySet());
        found.outlines.put(place, outline);
        Map<Key, Use> ownLoops = new HashMap<>();
        for (ArgumentUse use : outline.uses()) {
            Map<String, ArgumentUse> elements = use.elements();
            Map<String, Use> loops = elements.isEmpty() ? outerLoops : new HashMap<>(outerLoops);
            elements.forEach((name, each) -> loops.put(name, requireNonNull(ownLoops.get(each.key()))));
            Key key = use.key();
            Use placed = new Use(place, use, loops, guarded || use.guarded());
            if (key.isInclude() && !use.namesCurrency() && placed.loop() == null && !reading.isArgument(key)) {
                include(placed, level + 1);
            } else {
                found.uses.add(placed);
            }
            if (use.type() == PlaceholderType.EACH) {
                ownLoops.put(key, placed);
            }
        }
    }

    private void include(Use use, int level) {
        Key key = use.key();
        try {
            if (level > Limits.MOST_LEVELS || visits > MOST_VISITS) {
                String limit = visits > MOST_VISITS
                        ? "10,000 includes inside loops"
                        : Limits.MOST_LEVELS + " levels of includes";
                throw new PlaceholderException(key, Limits.tooLarge(limit));
            }
            IncludeChain inner = use.place.follow(key, entries.get(), suggestions::forInclude);
            found.includes.put(use, inner.entry());
            visit(inner, use.loops, use.guarded, level);
        } catch (PlaceholderException e) {
            found.badIncludes.add(new BadInclude(use.place, e));
        }
    }

    private record Visit(Origin origin, String label, Map<String, Use> loops, boolean guarded) {}
}
