package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a method that fills a text. */
public final class Signature {

    private final String[] names;
    private final int[] positions;

    /** Takes the names and positions of the parameters, apart from any {@code Locale} and {@code ZoneId}. */
    public Signature(List<String> names, int[] positions) {
        this.names = names.stream().map(String::intern).toArray(String[]::new);
        this.positions = positions.clone();
    }

    public List<String> names() {
        return List.of(names);
    }

    /** A key's value in a call whose text has been checked against this signature. */
    @SuppressWarnings("ReferenceEquality") // Both names are interned.
    @Nullable
    Object valueOf(Key key, @Nullable Object[] arguments) {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == key.root()) {
                Object value = arguments[positions[i]];
                return key.steps().size() > 1 ? PropertyPath.follow(value, key, 1, true) : value;
            }
        }
        return unnamed(key, arguments);
    }

    private @Nullable Object unnamed(Key key, @Nullable Object[] arguments) {
        if (key.name().isEmpty()) {
            return Arguments.ABSENT;
        }
        if (!key.isNamed() && key.index() < positions.length) {
            return arguments[positions[key.index()]];
        }
        if (positions.length != 1 || !key.isNamed()) {
            throw PlaceholderException.missing(key, "the names " + names());
        }
        Object lone = Values.unwrap(arguments[positions[0]]);
        if (lone == null) {
            throw new PlaceholderException(key, "can't be read: " + names[0] + " is null.", "Pass a value.");
        }
        return PropertyPath.follow(lone, key, 0, true);
    }
}
