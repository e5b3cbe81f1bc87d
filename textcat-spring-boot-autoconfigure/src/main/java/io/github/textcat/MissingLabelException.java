package io.github.textcat;

/** Thrown when no file has a label. The message lists the files that were searched, and any similar labels. */
public final class MissingLabelException extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    private final String label;

    /** Creates an exception for a label, with a description of what went wrong and how to fix it. */
    public MissingLabelException(String label, String description, String action) {
        super(description, action);
        this.label = label;
    }

    /** Returns the label that was asked for. */
    public String label() {
        return label;
    }
}
