package io.github.textcat.internal.value;

import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A style isn't valid, or a value can't be printed in it. The message follows the placeholder's name, which the template adds. */
public final class ValueException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String action;

    public ValueException(String reason, String action) {
        this(reason, action, null);
    }

    private ValueException(String reason, String action, @Nullable Throwable cause) {
        // No stack trace: a file may hold a million malformed placeholders.
        super(reason, cause, false, false);
        this.action = action;
    }

    public static ValueException malformed(String why, String action) {
        return new ValueException("is malformed: " + why + ".", action);
    }

    public static ValueException unsuitable(String wanted, @Nullable Object value) {
        String given = value == null ? "null" : "a " + value.getClass().getName();
        String otherwise = value == null ? "put the placeholder inside an 'if'." : "change the placeholder's type.";
        return new ValueException(
                "needs " + wanted + ", but was given " + given + ".", "Pass " + wanted + ", or " + otherwise);
    }

    public static ValueException thrown(String thrower, Throwable cause) {
        return new ValueException(
                "can't be read: " + thrower + " threw " + cause + ".",
                "Fix the cause of that exception. If the value is loaded lazily, load it before the call.",
                cause);
    }

    public static ValueException closed(Class<?> type) {
        return new ValueException(
                "can't be read, because the module of " + type.getName() + " hides it.", howToOpen(type));
    }

    public static String howToOpen(Class<?> type) {
        return "Open the package " + type.getPackageName() + " to io.github.textcat, in the module-info.java of "
                + type.getModule().getName() + ".";
    }

    public static ValueException noProperty(Class<?> type, String property) {
        if (Getters.hasPlainMethod(type, property)) {
            String getter = "get" + Character.toUpperCase(property.charAt(0)) + property.substring(1) + "()";
            return new ValueException(
                    "can't be read: " + type.getName() + " has a method " + property
                            + "(), but that is no record component or getter.",
                    "To use it in a path, call it " + getter + ".");
        }
        Set<String> properties = new TreeSet<>(Getters.of(type).keySet());
        return new ValueException(
                "can't be read: " + type.getName() + " has no property '" + Quotes.shorten(property) + "'"
                        + Spelling.didYouMean(property, properties),
                Getters.isJdk(type)
                        ? "A path can't read the properties of a JDK type. Pass the value as a separate argument."
                        : "Use a record component or a public getter"
                                + (properties.isEmpty() ? "." : ": " + Quotes.some(properties, 20) + "."));
    }

    public String action() {
        return action;
    }
}
