package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Limits;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The placeholders of an entry and of everything that it includes, in one locale. This is how checks see through includes. */
public final class Expansion {

    // Each loop around an include makes another visit, so the visits can double at each level.
    private static final int MOST_VISITS = 10_000;
    private static final int MOST_SUGGESTIONS = 20;

    private final Supplier<Entries> entries;
    private final Reading reading;
    private final Set<Visit> visited = new HashSet<>();
    private final Map<IncludeChain, Outline> outlines = new LinkedHashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private final Map<Use, Entry> includes = new LinkedHashMap<>();
    private final List<BadInclude> badIncludes = new ArrayList<>();
    private int visits;

    public Expansion(Supplier<Entries> entries, Reading reading) {
        this.entries = entries;
        this.reading = reading;
    }

    /** Expands a label in each locale where it may have an include. */
    public static List<Expansion> of(String label, List<Entries> locales) {
        List<Expansion> expansions = new ArrayList<>();
        for (Entries locale : locales) {
            Entry entry = locale.findUnlessTied(label);
            if (entry != null && entry.mayInclude()) {
                expansions.add(new Expansion(() -> locale, Reading.FULL).add(entry));
            }
        }
        return expansions;
    }

    /** Adds an entry, and whatever it includes that hasn't been visited yet. */
    public Expansion add(Entry entry) {
        visits = 0;
        visit(new IncludeChain(entries, entry, null), Map.of(), false, 0);
        return this;
    }

    private void visit(IncludeChain place, Map<String, Use> outerLoops, boolean guarded, int level) {
        Entry entry = place.entry();
        if (!visited.add(new Visit(entry.origin(), entry.label(), outerLoops, guarded))) {
            return;
        }
        visits += outerLoops.isEmpty() ? 0 : 1;
        Outline outline = reading.outlineOf(entry, outerLoops.keySet());
        outlines.put(place, outline);
        Map<Key, Use> ownLoops = new HashMap<>();
        for (ArgumentUse use : outline.uses()) {
            Map<String, Use> loops = use.elements().isEmpty() ? outerLoops : new HashMap<>(outerLoops);
            use.elements().forEach((name, each) -> loops.put(name, requireNonNull(ownLoops.get(each.key()))));
            Key key = use.key();
            Use placed = new Use(place, use, loops, guarded || use.guarded());
            if (key.isInclude() && !use.namesCurrency() && placed.loop() == null && !reading.isArgument(key)) {
                include(placed, level + 1);
            } else {
                uses.add(placed);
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
            IncludeChain inner = use.place.follow(key, badIncludes.size() < MOST_SUGGESTIONS);
            includes.put(use, inner.entry());
            visit(inner, use.loops, use.guarded, level);
        } catch (PlaceholderException e) {
            badIncludes.add(new BadInclude(use.place, e));
        }
    }

    /** The outline of each entry that was reached, starting with the first. */
    public Map<IncludeChain, Outline> outlines() {
        return outlines;
    }

    public List<Entry> reached() {
        return outlines.keySet().stream().map(IncludeChain::entry).toList();
    }

    /** A loop comes before the uses of its element. */
    public List<Use> uses() {
        return uses;
    }

    /** The includes that were followed, each with its entry. */
    public Map<Use, Entry> includes() {
        return includes;
    }

    /** The includes that are unknown, tied or too deep, or that form a cycle. */
    public List<BadInclude> badIncludes() {
        return badIncludes;
    }

    private record Visit(Origin origin, String label, Map<String, Use> loops, boolean guarded) {}

    /** How a check reads an entry. */
    public interface Reading {

        /** As a call that gives every argument, none of them called "include". */
        Reading FULL = (entry, elements) -> entry.outline();

        /** Takes the names of the elements of the loops around the include. */
        Outline outlineOf(Entry entry, Set<String> elements);

        /** Whether a key such as {@code {include.x}} finds an argument, and so isn't an include. */
        default boolean isArgument(Key key) {
            return false;
        }
    }

    /** An include that can't be followed. */
    public record BadInclude(IncludeChain place, PlaceholderException error) {

        public TextCatalogException failure() {
            return place.failure(error);
        }

        public Problem asProblem() {
            return new Problem(place.entry().originAt(error.offset()), place.introduction() + error.withFix());
        }

        /** Equal for the same mistake before and after an edit. */
        public List<String> identity() {
            Entry entry = place.entry();
            return List.of(entry.origin().source(), entry.label(), error.key().name());
        }
    }

    /** A placeholder with the loops around it, which may be in the entries that include its own. Compared by identity. */
    public static final class Use {
        public final IncludeChain place;
        public final ArgumentUse placeholder;
        public final Map<String, Use> loops;
        /** Whether it is inside an {@code if}, or inside a {@code select} that has a null branch. */
        public final boolean guarded;

        Use(IncludeChain place, ArgumentUse placeholder, Map<String, Use> loops, boolean guarded) {
            this.guarded = guarded;
            this.place = place;
            this.placeholder = placeholder;
            this.loops = loops;
        }

        public Key key() {
            return placeholder.key();
        }

        public PlaceholderType type() {
            return placeholder.type();
        }

        public Entry entry() {
            return place.entry();
        }

        public Origin origin() {
            return entry().originAt(key().offset());
        }

        /** The loop whose element the path starts at, or null if it starts at one of the call's arguments. */
        public @Nullable Use loop() {
            return loops.get(key().root());
        }

        /** Identifies the value, whatever a translator calls a loop's element: {@code lines[].name}. */
        public String argument() {
            Use loop = loop();
            String properties = key().name().substring(key().root().length());
            return loop == null ? key().argument() : loop.argument() + "[]" + properties;
        }
    }
}
