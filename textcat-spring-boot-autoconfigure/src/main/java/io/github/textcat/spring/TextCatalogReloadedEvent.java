package io.github.textcat.spring;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.context.ApplicationEvent;

/** Published, on the reloading thread, once changed files are live or a rejected edit has been undone. */
public final class TextCatalogReloadedEvent extends ApplicationEvent {

    private static final long serialVersionUID = 1L;

    private final TreeSet<String> changedLabels;

    /** Creates an event from the reloader and the labels that changed. */
    public TextCatalogReloadedEvent(Object source, Set<String> changedLabels) {
        super(source);
        this.changedLabels = new TreeSet<>(changedLabels);
    }

    /** Returns the labels that were added, removed or given other text, in any locale. It may be empty. */
    public Set<String> changedLabels() {
        return Collections.unmodifiableSet(changedLabels);
    }
}
