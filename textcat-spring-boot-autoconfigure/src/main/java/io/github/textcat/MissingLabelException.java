package io.github.textcat;

/** No file has the label. The message lists the files searched, the nearest labels and any near-miss line. */
public final class MissingLabelException extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    private final String label;

    /** Creates the failure for a label, from where it was sought and what to do. */
    public MissingLabelException(String label, String description, String action) {
        super(description, action);
        this.label = label;
    }

    /** Returns the label that was asked for. */
    public String label() {
        return label;
    }
}
