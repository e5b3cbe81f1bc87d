package io.github.textcat.catalog;

import io.github.textcat.TextCatalogException;

/** Several files have a label, and nothing says which wins. */
public final class TiedLabelException extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    public TiedLabelException(String description, String action) {
        super(description, action);
    }
}
