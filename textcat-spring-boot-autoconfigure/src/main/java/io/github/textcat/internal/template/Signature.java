package io.github.textcat.internal.template;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The parameters of a bundle's method, apart from any {@code Locale} and {@code ZoneId}.
 *
 * @param positions where each parameter is among all of the method's
 * @param properties those of the method's only parameter, which a placeholder can use without a prefix
 * @param takesAnyName whether the only parameter is a map or an {@code Object}, whose names are known only at the call
 */
public record Signature(
        List<String> names,
        List<Integer> positions,
        Set<String> properties,
        boolean takesAnyName,
        Types declaredTypes) {

    /** The number of the parameter that a key starts at, or -1. */
    public int parameterFor(Key key) {
        int named = names.indexOf(key.root());
        return named < 0 && key.index() < names.size() && !key.name().isEmpty() ? key.index() : named;
    }

    /** The names of the parameters and of those properties. */
    public List<String> declared() {
        return Stream.concat(names.stream(), properties.stream().sorted()).toList();
    }

    public boolean declares(Key key) {
        return parameterFor(key) >= 0 || properties.contains(key.root());
    }

    /** Follows paths through the parameters' declared types. */
    public interface Types {
        /** The type at one step of the last key. Any keys before it are those of the loops whose elements it starts at. */
        Class<?> at(List<Key> keys, int step);
    }
}
