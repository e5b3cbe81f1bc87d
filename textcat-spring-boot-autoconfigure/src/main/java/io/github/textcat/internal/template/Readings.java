package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * The ways in which one text can read. Braces with a tentative type, such as {@code {xs,list}}, are a placeholder only
 * for a call that gives their argument. Nearly every call gives them all. Any other gets a variant, which is compiled
 * when it is first needed.
 */
final class Readings {
    // Callers choose which arguments to leave out, and n tentative types allow 2^n variants.
    private static final int MOST_VARIANTS = 32;

    /** The reading for a call that gives every argument. */
    final Outline full;

    private final List<Key> tentativeKeys = new ArrayList<>();

    private final CompiledText.Source source;
    private final Lazy<Outline> withoutTentativeTypes;
    private final Lazy<Reading> includesOnly;
    private final Bindings usual = new Bindings(this::bindUsual);
    private final List<Variant> variants = new CopyOnWriteArrayList<>();

    Readings(CompiledText.Source source) {
        Compiler compiler = new Compiler(source, key -> true, false);
        this.source = source;
        this.full = compiler.compile();
        for (Key key : compiler.tentativeKeys()) {
            if (key.isTentative()) {
                tentativeKeys.add(key);
            }
        }
        boolean same = compiler.tentativeKeys().isEmpty();
        this.withoutTentativeTypes =
                new Lazy<>(() -> same ? full : new Compiler(source, key -> false, false).compile());
        this.includesOnly = new Lazy<>(() -> Reading.of(new Compiler(source, key -> true, true).compile(), false));
    }

    Outline withoutTentativeTypes() {
        return withoutTentativeTypes.get();
    }

    /** The reading for a call that gives only some arguments. */
    Outline giving(Predicate<Key> given) {
        for (Key key : tentativeKeys) {
            if (!given.test(key)) {
                return variant(given).outline();
            }
        }
        return full;
    }

    /** The reading for one call, bound to its names. */
    Binding bind(Names names, Arguments arguments) {
        if (arguments.source() instanceof ArgumentSource.IncludesOnly) {
            return includesOnly.get().bindings().of(names);
        }
        Binding binding = usual.of(names);
        for (Key open : binding.openKeys) {
            if (!arguments.source().gives(open)) {
                return variant(key -> arguments.fills(key, names)).bindings().of(names);
            }
        }
        return binding;
    }

    private Binding bindUsual(Names names) {
        List<Key> open = new ArrayList<>(tentativeKeys);
        open.removeIf(names::alwaysFill);
        if (!open.isEmpty() && names.areComplete()) {
            return variant(names::alwaysFill).bindings().of(names);
        }
        return new Binding(full, names, false, open);
    }

    private Reading variant(Predicate<Key> given) {
        boolean givesAny = givesAny(given);
        Predicate<Key> filled = key -> !key.isTentative() || (givesAny && given.test(key));
        for (Variant known : variants) {
            if (known.suits(filled)) {
                return known.reading();
            }
        }
        Compiler compiler = new Compiler(source, filled, false);
        Reading compiled = Reading.of(compiler.compile(), true);
        Map<Key, Boolean> answers = new HashMap<>();
        compiler.tentativeKeys().forEach(key -> answers.put(key, filled.test(key)));
        if (variants.size() >= MOST_VARIANTS) {
            variants.clear();
        }
        variants.add(new Variant(compiled, answers));
        return compiled;
    }

    private boolean givesAny(Predicate<Key> given) {
        for (Key key : tentativeKeys) {
            if (given.test(key)) {
                return true;
            }
        }
        return false;
    }

    private record Reading(Outline outline, Bindings bindings) {
        static Reading of(Outline outline, boolean isVariant) {
            return new Reading(outline, new Bindings(names -> new Binding(outline, names, isVariant, List.of())));
        }
    }

    /** The text as it reads for any call that gives the same answers about the keys that compiling has met. */
    private record Variant(Reading reading, Map<Key, Boolean> answers) {
        boolean suits(Predicate<Key> filled) {
            for (Map.Entry<Key, Boolean> answer : answers.entrySet()) {
                if (filled.test(answer.getKey()) != answer.getValue()) {
                    return false;
                }
            }
            return true;
        }
    }
}
