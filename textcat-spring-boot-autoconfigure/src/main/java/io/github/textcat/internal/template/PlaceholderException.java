package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;

/** A placeholder can't be compiled or filled. The entry that catches this adds its label, file and line. */
public final class PlaceholderException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Key key;
    private final String action;
    private final boolean missingIcu;

    public PlaceholderException(Key key, String reason, String action) {
        this(key, new ValueException(reason, action), false);
    }

    public PlaceholderException(Key key, ValueException reason) {
        this(key, reason, false);
    }

    private PlaceholderException(Key key, ValueException reason, boolean missingIcu) {
        super(key + " " + reason.getMessage(), reason.getCause(), false, false);
        this.key = key;
        this.action = reason.action();
        this.missingIcu = missingIcu;
    }

    static PlaceholderException missing(Key key, String given) {
        return new PlaceholderException(
                key,
                "has no argument; the call gave " + given + ".",
                "Pass the argument, or write {" + key + "} if the braces are text.");
    }

    static PlaceholderException needsIcu(Key key, String what) {
        return new PlaceholderException(
                key,
                new ValueException(
                        "needs ICU4J for its " + what + ".",
                        "Add the dependency com.ibm.icu:icu4j, with a version such as 79.1."),
                true);
    }

    /** Whether the placeholder is well formed, and fails only because ICU4J isn't on the classpath. */
    public boolean isMissingIcu() {
        return missingIcu;
    }

    public Key key() {
        return key;
    }

    public int offset() {
        return key.offset();
    }

    /** The mistake and its fix, as a problem or hint words them. */
    public String withFix() {
        return getMessage() + " " + action;
    }

    public String action() {
        return action;
    }
}
