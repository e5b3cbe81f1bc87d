package io.github.textcat.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The compiled forms of one text. Each is made when it is first needed. Takes no lock: a race at worst makes one twice.
 *
 * <p>There is a form for each set of {@link Names}. Also, braces with a tentative type, such as {@code {xs,list}}, are a
 * placeholder only for a call that gives their argument. Nearly every call gives them all, and any other gets a variant.
 */
final class CompiledForms {
    // Includes in nested loops can double the sets of names at each level.
    private static final int MOST_BINDINGS = 1024;
    // Callers choose which arguments to leave out, and n tentative types allow 2^n variants.
    private static final int MOST_VARIANTS = 32;

    private final CompiledText.Source source;
    private final Map<Names, Binding> bindings = new ConcurrentHashMap<>();
    private final List<CompiledForm> variants = new CopyOnWriteArrayList<>();
    private volatile @Nullable CompiledForm full;
    private volatile @Nullable Outline withoutTentativeTypes;
    private volatile @Nullable Binding includesOnly;

    CompiledForms(CompiledText.Source source) {
        this.source = source;
    }

    /** The text as it reads for a call that gives every argument. */
    Outline outline() {
        return full().outline();
    }

    /** The text as it reads for a call that gives only some arguments. */
    Outline outline(Predicate<Key> given) {
        for (Key key : full().binding().openKeys()) {
            if (!given.test(key)) {
                return variant(Names.DYNAMIC, given).outline();
            }
        }
        return outline();
    }

    /** The same inside the loops of an entry that includes it. Only a position depends on those. */
    Outline outline(Predicate<Key> given, Set<String> elements) {
        if (elements.isEmpty() || !source.text().toLowerCase(Locale.ROOT).contains("position")) {
            return outline(given);
        }
        Names names = Names.DYNAMIC;
        for (String element : new TreeSet<>(elements)) {
            names = names.inLoop(element, Key.of(element, PlaceholderType.EACH, 0));
        }
        return variant(names, given).outline();
    }

    Outline outlineWithoutTentativeTypes() {
        Outline known = withoutTentativeTypes;
        if (known == null) {
            known = full().answers().isEmpty()
                    ? outline()
                    : compile(Names.DYNAMIC, key -> false, false).outline();
            withoutTentativeTypes = known;
        }
        return known;
    }

    /** For a message with no arguments, in which doubled braces stay doubled. */
    Binding includesOnly() {
        Binding known = includesOnly;
        if (known == null) {
            known = compile(Names.DYNAMIC, key -> true, true).binding();
            includesOnly = known;
        }
        return known;
    }

    /** For the calls with these names that give all of its open keys. */
    Binding bind(Names names) {
        // A call needs no outline, and keeping one would spread what it does need over more memory.
        CompiledForm described = full;
        if (described != null && names.equals(Names.DYNAMIC)) {
            return described.binding();
        }
        Binding known = bindings.get(names);
        if (known == null) {
            known = compile(names, key -> true, false).binding();
            if (names.areComplete() && !known.openKeys().isEmpty()) {
                known = bind(names, names::alwaysFill);
            }
            if (bindings.size() >= MOST_BINDINGS) {
                bindings.clear();
            }
            bindings.put(names, known);
        }
        return known;
    }

    /** For a call that lacks one of those keys. */
    Binding bind(Names names, Predicate<Key> given) {
        return variant(names, given).binding();
    }

    private CompiledForm full() {
        CompiledForm known = full;
        if (known == null) {
            known = compile(Names.DYNAMIC, key -> true, false);
            full = known;
        }
        return known;
    }

    private CompiledForm variant(Names names, Predicate<Key> given) {
        boolean givesAny = givesAny(given);
        Predicate<Key> filled = key -> !key.isTentative() || (givesAny && given.test(key));
        for (CompiledForm known : variants) {
            if (known.suits(names, filled)) {
                return known;
            }
        }
        CompiledForm compiled = compile(names, filled, false);
        if (variants.size() >= MOST_VARIANTS) {
            variants.clear();
        }
        variants.add(compiled);
        return compiled;
    }

    private boolean givesAny(Predicate<Key> given) {
        for (Key key : full().binding().openKeys()) {
            if (given.test(key)) {
                return true;
            }
        }
        return false;
    }

    private CompiledForm compile(Names names, Predicate<Key> filled, boolean keepsEscapes) {
        Compiler compiler = new Compiler(source, names, filled, keepsEscapes);
        Outline outline = compiler.compile();
        List<Answer> answers = new ArrayList<>();
        List<Key> open = new ArrayList<>();
        boolean isVariant = false;
        for (Key key : compiler.tentativeKeys()) {
            answers.add(new Answer(key, filled.test(key)));
            isVariant |= !filled.test(key);
            if (key.isTentative() && !names.alwaysFill(key)) {
                open.add(key);
            }
        }
        List<Key> openKeys = isVariant ? List.of() : List.copyOf(open);
        Binding binding = new Binding(names, outline.template, compiler.slots(), isVariant, openKeys);
        return new CompiledForm(outline, binding, List.copyOf(answers));
    }

    /** The text as it reads for any call that gives the same answers about the keys that compiling has met. */
    private record CompiledForm(Outline outline, Binding binding, List<Answer> answers) {
        boolean suits(Names names, Predicate<Key> filled) {
            for (Answer answer : answers) {
                if (filled.test(answer.key()) != answer.filled()) {
                    return false;
                }
            }
            return binding.names().equals(names);
        }
    }

    private record Answer(Key key, boolean filled) {}
}
