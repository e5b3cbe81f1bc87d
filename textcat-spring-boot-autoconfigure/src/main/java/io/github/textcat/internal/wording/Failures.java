package io.github.textcat.internal.wording;

import io.github.textcat.TextCatalogException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects errors, so that one report can list them. Past a cap it only counts them. */
public final class Failures {

    private final Set<String> descriptions = new LinkedHashSet<>();
    private final Set<String> actions = new LinkedHashSet<>();
    private final Set<String> sources = new HashSet<>();
    private @Nullable Throwable firstCause;
    private int unlisted;

    public void add(TextCatalogException failure) {
        add(failure.description(), failure, failure.getCause());
    }

    /** Adds an error under a heading, which names the field or method that it is about. */
    public void add(Object heading, TextCatalogException failure) {
        add(heading + ":\n    " + failure.description(), failure, failure);
    }

    private void add(String description, TextCatalogException failure, @Nullable Throwable cause) {
        firstCause = isEmpty() ? cause : firstCause;
        if (descriptions.size() < Findings.CAP) {
            descriptions.add(description);
            actions.add(failure.action());
        } else if (!descriptions.contains(description)) {
            unlisted++;
        }
        if (failure instanceof LocatedException located) {
            located.origins().forEach(origin -> sources.add(origin.source()));
        }
    }

    public void addAll(Failures others) {
        firstCause = isEmpty() ? others.firstCause : firstCause;
        descriptions.addAll(others.descriptions);
        actions.addAll(others.actions);
        sources.addAll(others.sources);
        unlisted += others.unlisted;
    }

    /** Runs a check, and adds what it throws under a heading. */
    public void attempt(Object heading, Runnable check) {
        try {
            check.run();
        } catch (TextCatalogException e) {
            add(heading, e);
        }
    }

    public boolean isEmpty() {
        return descriptions.isEmpty();
    }

    /** The names of the files that the errors are in. */
    public Set<String> sources() {
        return sources;
    }

    public TextCatalogException toException() {
        String rest = unlisted == 0 ? "" : "\n" + unlisted + " more errors aren't listed. Fix those above to see them.";
        return new TextCatalogException(String.join("\n", descriptions) + rest, String.join("\n", actions), firstCause);
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw toException();
        }
    }
}
