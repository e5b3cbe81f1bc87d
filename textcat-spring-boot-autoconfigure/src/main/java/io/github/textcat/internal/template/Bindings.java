package io.github.textcat.internal.template;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the {@link Binding}s of one reading of a text. Takes no lock: a race at worst binds twice. */
final class Bindings {
    // Includes in nested loops can double the sets of names at each level.
    private static final int MOST_KEPT = 1024;

    private final Map<Names, Binding> all = new ConcurrentHashMap<>();
    private final Function<Names, Binding> bind;

    // Most entries have only one kind of caller.
    private @Nullable Binding first;

    Bindings(Function<Names, Binding> bind) {
        this.bind = bind;
    }

    Binding of(Names names) {
        Binding known = first;
        if (known == null) {
            known = bind.apply(names);
            first = known;
        }
        return known.names.equals(names) ? known : other(names);
    }

    private Binding other(Names names) {
        Binding known = all.get(names);
        if (known == null) {
            known = bind.apply(names);
            if (all.size() >= MOST_KEPT) {
                all.clear();
            }
            all.put(names, known);
        }
        return known;
    }
}
