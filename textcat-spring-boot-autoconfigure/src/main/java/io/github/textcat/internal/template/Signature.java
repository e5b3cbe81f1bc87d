package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Values;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters of a bundle's method, apart from any {@code Locale} and {@code ZoneId}. */
public final class Signature {

    private final String[] names;
    private final int[] positions;
    private final Set<String> properties;
    private final boolean takesAnyName;
    private final Types declaredTypes;

    /** Takes the parameters' names and positions, and the declared properties of a lone parameter. */
    public Signature(
            List<String> names, int[] positions, Set<String> properties, boolean takesAnyName, Types declaredTypes) {
        this.takesAnyName = takesAnyName;
        this.declaredTypes = declaredTypes;
        this.names = names.stream().map(String::intern).toArray(String[]::new);
        this.positions = positions.clone();
        this.properties = properties;
    }

    public List<String> names() {
        return List.of(names);
    }

    /** The properties of the method's only parameter, which a placeholder can use without a prefix. */
    public Set<String> properties() {
        return properties;
    }

    /** Whether the only parameter is a map or an {@code Object}, whose names are known only at the call. */
    public boolean takesAnyName() {
        return takesAnyName;
    }

    /** The number of the parameter that a key starts at, or -1. */
    @SuppressWarnings("ReferenceEquality") // Both names are interned.
    public int parameterFor(Key key) {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == key.root()) {
                return i;
            }
        }
        return key.index() < names.length && !key.name().isEmpty() ? key.index() : -1;
    }

    Types declaredTypes() {
        return declaredTypes;
    }

    /** The names of the parameters and of those properties. */
    public List<String> declared() {
        return Stream.concat(Stream.of(names), properties.stream().sorted()).toList();
    }

    public boolean declares(Key key) {
        return parameterFor(key) >= 0 || properties.contains(key.root());
    }

    boolean gives(Key key, @Nullable Object[] arguments) {
        Object lone = names.length == 1 ? Values.unwrap(arguments[positions[0]]) : null;
        return declares(key) || (lone != null && PropertyPath.startsAt(lone, key));
    }

    @Nullable
    Object valueOf(Key key, Arguments call) {
        @Nullable Object[] arguments = call.indexed();
        int parameter = parameterFor(key);
        if (parameter >= 0) {
            return PropertyPath.follow(arguments[positions[parameter]], key, 1, call);
        }
        if (key.name().isEmpty()) {
            return Arguments.ABSENT;
        }
        if (positions.length != 1 || !key.isNamed()) {
            throw PlaceholderException.missing(key, "the names " + names());
        }
        Object lone = Values.unwrap(arguments[positions[0]]);
        if (lone == null && key.type() != PlaceholderType.IF) {
            throw new PlaceholderException(key, "can't be read: " + names[0] + " is null.", "Pass a value.");
        }
        return PropertyPath.follow(lone, key, 0, call);
    }

    /** Follows paths through the parameters' declared types. */
    public interface Types {
        /** The type at one step of the last key. Any keys before it are those of the loops whose elements it starts at. */
        Class<?> at(List<Key> keys, int step);
    }
}
