package io.github.textcat.template;

import io.github.textcat.format.Quotes;
import io.github.textcat.format.Spelling;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A placeholder can't be compiled or filled. The entry that catches this adds its label and place. */
public final class PlaceholderException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private static final String ADD_ICU = "Add the dependency com.ibm.icu:icu4j.";

    private final transient Key key;
    private final String action;

    public PlaceholderException(Key key, String fault, String action) {
        this(key, fault, action, null);
    }

    private PlaceholderException(Key key, String fault, String action, @Nullable Throwable cause) {
        // No stack trace: a file may hold a million malformed placeholders.
        super(key + " " + fault, cause, false, false);
        this.key = key;
        this.action = action;
    }

    static PlaceholderException malformed(Key key, String why, String action) {
        return new PlaceholderException(key, "is malformed: " + why + ".", action);
    }

    static PlaceholderException missing(Key key, String given) {
        return new PlaceholderException(
                key,
                "has no argument; the call gave " + given + ".",
                "Pass the argument, or write {" + key + "} if the braces are text.");
    }

    public static PlaceholderException lacking(Key key, Class<?> type, String property) {
        Set<String> properties = new TreeSet<>(Getters.of(type).keySet());
        List<String> nearest = Spelling.nearest(property, properties, 1);
        return new PlaceholderException(
                key,
                "can't be read: " + type.getName() + " has no property '" + Quotes.shorten(property) + "'"
                        + (nearest.isEmpty() ? "." : "; did you mean " + nearest.get(0) + "?"),
                Getters.isJdk(type)
                        ? "A JDK type's members aren't reachable, so pass the value itself."
                        : "Use a record component, or a public getter that isn't the JDK's"
                                + (properties.isEmpty() ? "." : ": " + Quotes.some(properties, 20) + "."));
    }

    static PlaceholderException thrown(Key key, String thrower, Throwable cause) {
        return new PlaceholderException(
                key,
                "can't be read: " + thrower + " threw " + cause + ".",
                "Mend that, or load the value before the call.",
                cause);
    }

    static PlaceholderException needsIcu(Key key, String what) {
        return new PlaceholderException(key, "needs ICU4J for its " + what + ".", ADD_ICU);
    }

    public boolean isMissingIcu() {
        return action.equals(ADD_ICU);
    }

    static PlaceholderException unsuitable(Key key, String wanted, @Nullable Object value) {
        String given = value == null ? "null" : "a " + value.getClass().getName();
        return new PlaceholderException(
                key, "needs " + wanted + ", but was given " + given + ".", "Pass " + wanted + ", or change the type.");
    }

    public Key key() {
        return key;
    }

    public int offset() {
        return key.offset();
    }

    public String action() {
        return action;
    }
}
