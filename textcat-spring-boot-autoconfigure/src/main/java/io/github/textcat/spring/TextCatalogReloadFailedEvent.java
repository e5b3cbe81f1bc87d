package io.github.textcat.spring;

import io.github.textcat.TextCatalogException;
import org.springframework.context.ApplicationEvent;

/**
 * Published on the reloading thread when an edit is rejected and the previous text stays in use. A
 * {@link TextCatalogReloadedEvent} follows once the files are fixed.
 */
public final class TextCatalogReloadFailedEvent extends ApplicationEvent {

    private static final long serialVersionUID = 1L;

    private final TextCatalogException failure;

    /** Creates an event from the reloader and the reason. */
    public TextCatalogReloadFailedEvent(Object source, TextCatalogException failure) {
        super(source);
        this.failure = failure;
    }

    /** Returns why the edit was rejected. */
    public TextCatalogException failure() {
        return failure;
    }
}
