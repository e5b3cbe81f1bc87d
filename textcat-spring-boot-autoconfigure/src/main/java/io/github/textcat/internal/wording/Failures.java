package io.github.textcat.internal.wording;

import io.github.textcat.TextCatalogException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects errors, so that one report can list them. An error is listed once, and past a cap it is only counted. */
public final class Failures {

    private static final int MOST_LISTED = 100;
    private static final int HEADINGS_LISTED = 3;

    private final Map<String, Failure> byMistake = new LinkedHashMap<>();
    private @Nullable Throwable firstCause;
    private @Nullable Throwable unexpected;
    private boolean mayPass;
    private int unlisted;

    public void add(TextCatalogException failure) {
        addOnce(failure, failure.description());
    }

    /** Adds whatever a check has thrown. */
    public void addThrown(Throwable thrown) {
        if (thrown instanceof TextCatalogException failure) {
            add(failure);
            return;
        }
        // Without the exception's message, which may differ at each retry and would then be logged again.
        add(new PassingFailure(
                "The text couldn't be checked, because of a "
                        + thrown.getClass().getName() + ".",
                "See the cause. While reloading is on, the check is tried again.",
                thrown));
        unexpected = thrown;
    }

    /** Adds an error that may be described in several ways. If it is, the report uses the description that they share. */
    public void addOnce(TextCatalogException failure, String shared) {
        mayPass |= PassingFailure.isOne(failure);
        add(shared, failure.description(), failure.action(), List.of(), failure.getCause());
    }

    /** Adds an error under a heading, which names the field or method that it is about. */
    public void add(Object heading, TextCatalogException failure) {
        mayPass |= PassingFailure.isOne(failure);
        add(failure.description(), failure.description(), failure.action(), List.of(heading.toString()), failure);
    }

    public void addAll(Failures others) {
        merge(others, List.of());
    }

    /** Adds errors under one more heading. */
    public void addAll(Object heading, Failures others) {
        if (!others.isEmpty()) {
            merge(others, List.of(heading.toString()));
        }
    }

    private void merge(Failures others, List<String> moreHeadings) {
        for (Map.Entry<String, Failure> other : others.byMistake.entrySet()) {
            Failure failure = other.getValue();
            List<String> headings = new ArrayList<>(failure.headings);
            headings.addAll(moreHeadings);
            add(other.getKey(), failure.description, failure.action, headings, others.firstCause);
        }
        unlisted += others.unlisted;
        mayPass |= others.mayPass;
        unexpected = unexpected != null ? unexpected : others.unexpected;
    }

    private void add(
            String mistake, String description, String action, Collection<String> headings, @Nullable Throwable cause) {
        firstCause = isEmpty() ? cause : firstCause;
        Failure known = byMistake.get(mistake);
        if (known != null) {
            known.headings.addAll(headings);
            if (!known.description.equals(description)) {
                byMistake.put(mistake, new Failure(mistake, known.action, known.headings));
            }
        } else if (byMistake.size() < MOST_LISTED) {
            byMistake.put(mistake, new Failure(description, action, new LinkedHashSet<>(headings)));
        } else {
            unlisted++;
        }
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
        return byMistake.isEmpty();
    }

    /** Whether one of the errors may pass by itself. */
    public boolean mayPass() {
        return mayPass;
    }

    /** An exception that no check is meant to throw, for the log. */
    public @Nullable Throwable unexpected() {
        return unexpected;
    }

    /** Boot prints all descriptions before the action, so with several errors each fix goes under its own error. */
    public TextCatalogException toException() {
        if (byMistake.size() == 1) {
            Failure only = byMistake.values().iterator().next();
            return new TextCatalogException(only.withHeadings(), only.action, firstCause);
        }
        return new TextCatalogException(withFixes(), "Correct the " + byMistake.size() + " errors above.", firstCause);
    }

    /** Lists the errors, each with its fix below it. */
    public String withFixes() {
        StringJoiner errors = new StringJoiner("\n\n");
        for (Failure failure : byMistake.values()) {
            errors.add(failure.withHeadings() + "\n    Fix: " + failure.action);
        }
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

    private record Failure(String description, String action, Set<String> headings) {

        String withHeadings() {
            if (headings.isEmpty()) {
                return description;
            }
            String listed = headings.stream().limit(HEADINGS_LISTED).collect(Collectors.joining(",\n"));
            int others = headings.size() - HEADINGS_LISTED;
            return listed + (others > 0 ? "\nand " + others + " more" : "") + ":\n    " + description;
        }
    }
}
