package io.github.textcat.internal.template;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a bundle's method, apart from any {@code Locale} and {@code ZoneId}. It refers to no class, so an
 * entry can keep its {@link Binding}, and methods with equal signatures share one.
 *
 * @param positions where each parameter is among all of the method's
 * @param arguments the number of all of the method's parameters
 * @param properties those of the method's only parameter, which a placeholder can use without a prefix
 * @param takesAnyName whether the only parameter is a map or an {@code Object}, whose names are known only at the call
 * @param open whether the only parameter isn't final, so that its value may have more properties than its type
 */
public record Signature(
        List<String> names,
        List<Integer> positions,
        int arguments,
        Set<String> properties,
        boolean takesAnyName,
        boolean open) {

    /** Where a key's path starts, or null if no parameter could have it. Calls and checks both go by this. */
    public @Nullable Start startOf(Key key) {
        if (key.isNumbered()) {
            return key.index() < names.size() ? new Start(key.index(), 1) : null;
        }
        int named = names.indexOf(key.root());
        if (named >= 0) {
            return new Start(named, 1);
        }
        return key.isNamed() && names.size() == 1 ? new Start(0, 0) : null;
    }

    /** Whether a key starts at a parameter, or at a property of the only parameter's type. */
    public boolean declares(Key key) {
        Start start = startOf(key);
        return start != null && (start.step() > 0 || properties.contains(key.root()));
    }

    /** The names of the parameters and of those properties. */
    public List<String> declared() {
        return Stream.concat(names.stream(), properties.stream().sorted()).toList();
    }

    /**
     * The start of a path.
     *
     * @param step the first step to follow: 1 if the path names the parameter, and 0 if it leaves out the only one
     */
    public record Start(int parameter, int step) {}

    /** Follows paths through the parameters' declared types. */
    public interface Types {
        /** The type at one step of the last key. Any keys before it are those of the loops whose elements it starts at. */
        Class<?> at(List<Key> keys, int step);
    }
}
