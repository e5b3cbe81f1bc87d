package io.github.textcat.internal.wording;

import io.github.textcat.TextCatalogException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Collects errors, so that one report can list them. Past a cap it only counts them. */
public final class Failures {

    private final Map<String, String> actionsByDescription = new LinkedHashMap<>();
    private @Nullable Throwable firstCause;
    private int unlisted;

    public void add(TextCatalogException failure) {
        add(failure.description(), failure.action(), failure.getCause());
    }

    /** Adds an error under a heading, which names the field or method that it is about. */
    public void add(Object heading, TextCatalogException failure) {
        add(heading + ":\n    " + failure.description(), failure.action(), failure);
    }

    private void add(String description, String action, @Nullable Throwable cause) {
        firstCause = isEmpty() ? cause : firstCause;
        if (actionsByDescription.size() < Findings.CAP) {
            actionsByDescription.putIfAbsent(description, action);
        } else if (!actionsByDescription.containsKey(description)) {
            unlisted++;
        }
    }

    public void addAll(Failures others) {
        for (Map.Entry<String, String> error : others.actionsByDescription.entrySet()) {
            add(error.getKey(), error.getValue(), others.firstCause);
        }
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
        return actionsByDescription.isEmpty();
    }

    /** Boot prints all descriptions before the action, so with several errors each fix goes under its own error. */
    public TextCatalogException toException() {
        if (actionsByDescription.size() == 1) {
            Map.Entry<String, String> only =
                    actionsByDescription.entrySet().iterator().next();
            return new TextCatalogException(only.getKey(), only.getValue(), firstCause);
        }
        return new TextCatalogException(
                withFixes(), "Correct the " + actionsByDescription.size() + " errors above.", firstCause);
    }

    /** Lists the errors, each with its fix below it. */
    public String withFixes() {
        StringJoiner errors = new StringJoiner("\n\n");
        actionsByDescription.forEach((description, action) -> errors.add(description + "\n    Fix: " + action));
        if (unlisted > 0) {
            errors.add(unlisted + " more errors aren't listed. Fix those above to see them.");
        }
        return errors.toString();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw toException();
        }
    }
}
