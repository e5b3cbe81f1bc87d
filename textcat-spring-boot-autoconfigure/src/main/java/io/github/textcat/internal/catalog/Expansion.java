package io.github.textcat.internal.catalog;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The placeholders of an entry and of everything that it includes, in one locale. This is how checks see through
 * includes. It refers to no snapshot, so a check can keep it across reloads.
 */
public final class Expansion {

    final Map<IncludeChain, Outline> outlines = new LinkedHashMap<>();
    final List<Use> uses = new ArrayList<>();
    final Map<Use, Entry> includes = new LinkedHashMap<>();
    final List<BadInclude> badIncludes = new ArrayList<>();

    /** Expands entries one after the other. What several of them include is visited once. */
    public static Expansion of(List<Entry> roots, Supplier<Entries> entries, Reading reading, Suggestions suggestions) {
        return new Expander(entries, reading, suggestions).expand(roots);
    }

    /** Expands a label in each locale where it may have an include. */
    public static List<Expansion> of(String label, Collection<Entries> locales, Suggestions suggestions) {
        List<Expansion> expansions = new ArrayList<>();
        for (Entries locale : locales) {
            Entry entry = locale.findUnlessTied(label);
            if (entry != null && entry.mayInclude()) {
                expansions.add(of(List.of(entry), () -> locale, Reading.FULL, suggestions));
            }
        }
        return expansions;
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

    /** How a check reads an entry. */
    public interface Reading {

        /** As a call that gives every argument, none of them called "include". */
        Reading FULL = (entry, elements) -> entry.compiled().outline(key -> true, elements);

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

        /** A finding about the placeholder. The message continues from its name. */
        public Problem problem(String message) {
            return entry().problemAt(key().offset(), key() + " " + message);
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
