package io.github.textcat.template;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a method that fills a text. */
public final class Signature {

    private final String[] names;
    private final int[] positions;

    /** Takes the names of the parameters that count, and where each stands among all of them. */
    public Signature(List<String> names, int[] positions) {
        this.names = names.stream().map(String::intern).toArray(String[]::new);
        this.positions = positions.clone();
    }

    public List<String> names() {
        return List.of(names);
    }

    /** A key's value in a call whose text has been checked against this signature. */
    @Nullable
    Object valueOf(Key key, @Nullable Object[] arguments) {
        if (!key.isNamed()) {
            if (key.name().isEmpty()) {
                return Arguments.ABSENT;
            }
            if (key.index() < positions.length) {
                return arguments[positions[key.index()]];
            }
        }
        String root = key.root();
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(root)) {
                return key.isPath()
                        ? PropertyPath.follow(arguments[positions[i]], key, 1, true)
                        : arguments[positions[i]];
            }
        }
        if (positions.length != 1 || !key.isNamed()) {
            throw PlaceholderException.missing(key, "the names " + names());
        }
        Object lone = ValuePrinters.unwrap(arguments[positions[0]]);
        if (lone == null) {
            throw new PlaceholderException(key, "can't be read: " + names[0] + " is null.", "Pass a value.");
        }
        return PropertyPath.follow(lone, key, 0, true);
    }
}
