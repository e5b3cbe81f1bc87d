package io.github.textcat.spring;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.context.ApplicationEvent;

/** Published on the reloading thread after an edit has taken effect, or after a rejected edit has been undone. */
public final class TextCatalogReloadedEvent extends ApplicationEvent {

    private static final long serialVersionUID = 1L;

    private final TreeSet<String> changedLabels;

    /** Creates an event from the reloader and the labels that changed. */
    public TextCatalogReloadedEvent(Object source, Set<String> changedLabels) {
        super(source);
        this.changedLabels = new TreeSet<>(changedLabels);
    }

    /** Returns the labels that were added, removed or changed, in any locale. The set may be empty. */
    public Set<String> changedLabels() {
        return Collections.unmodifiableSet(changedLabels);
    }
}
