package io.github.textcat.spring;

import io.github.textcat.TextCatalogException;
import java.util.Set;

/** Reloads the catalogs on demand, with or without watching. The starter registers one as a bean. */
public interface TextCatalogReloader {

    /**
     * Reads the files that have changed, and swaps them in at once. Fields and setters are injected again and
     * listeners told before this returns. Safe to call from any thread, whatever locks it holds: if a listener is
     * calling, or another thread is held up in a setter or listener, the event follows once that one is done.
     *
     * @return the labels that were added, removed or given other text, in any locale
     * @throws TextCatalogException if the files are rejected, in which case the last good text stays
     */
    Set<String> reload();
}
