package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;

/** A placeholder can't be compiled or filled. The entry that catches this adds its label, file and line. */
public final class PlaceholderException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Key key;
    private final String action;
    private boolean missingIcu;

    public PlaceholderException(Key key, String reason, String action) {
        this(key, new ValueException(reason, action));
    }

    public PlaceholderException(Key key, ValueException reason) {
        super(key + " " + reason.getMessage(), reason.getCause(), false, false);
        this.key = key;
        this.action = reason.action();
    }

    static PlaceholderException missing(Key key, String given) {
        String fix = "Pass the argument, or write {" + key + "} if the braces are text.";
        return new PlaceholderException(key, "has no argument; the call gave " + given + ".", fix);
    }

    static PlaceholderException needsIcu(Key key, String what) {
        String fix = "Add the dependency com.ibm.icu:icu4j, with a version such as 79.1.";
        PlaceholderException error = new PlaceholderException(key, "needs ICU4J for its " + what + ".", fix);
        error.missingIcu = true;
        return error;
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
