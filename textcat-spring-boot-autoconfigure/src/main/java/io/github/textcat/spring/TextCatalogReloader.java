package io.github.textcat.spring;

import io.github.textcat.TextCatalogException;
import java.util.Set;

/** Reloads the catalogs on demand, even if automatic reloading is off. The starter registers one as a bean. */
public interface TextCatalogReloader {

    /**
     * Reads the files that have changed, and applies all changes together. Before this method returns, fields and
     * setters are injected again and the event is published.
     *
     * <p>Any thread may call it, while holding any lock. The event is published later if the caller is itself a listener,
     * or if another thread is still busy in a setter or listener.
     *
     * @return the labels that were added, removed or changed, in any locale
     * @throws TextCatalogException if the files are rejected, in which case the previous text stays in use. A tenant's
     *     rejected edit throws once, and all other edits still take effect
     */
    Set<String> reload();
}
