package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.LocatedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Remembers which labels the application has filled so far, to refuse an edit that would make those calls fail. */
public final class FormattedEntryGuard implements ReloadGuard {

    // The value is the label's argument names, which decide whether an optional type applies.
    private final Map<List<String>, Set<String>> inTextcatSyntax = new HashMap<>();
    private final Set<List<String>> asMessageFormat = new HashSet<>();

    @Override
    public synchronized void check(Snapshot current, Snapshot next, Failures errors, Set<Problem> hints) {
        // An earlier guard has probably reported the same mistake.
        if (current == next || !errors.isEmpty()) {
            return;
        }

        // Each entry records its own use, but that record is lost when its file is replaced.
        for (CatalogFile file : current.files()) {
            for (Entry entry : file.entries()) {
                if (entry.wasFormatted()) {
                    Set<String> arguments = inTextcatSyntax.computeIfAbsent(keyOf(entry), key -> new HashSet<>());
                    entry.outline()
                            .uses()
                            .forEach(use -> arguments.add(use.key().root()));
                }
                if (entry.wasFormattedAsMessageFormat()) {
                    asMessageFormat.add(keyOf(entry));
                }
            }
        }
        // An entry that was already malformed must not block other edits.

        Set<List<String>> malformedBefore = current.entriesNotIn(next)
                .filter(entry -> errorOf(entry) != null)
                .map(FormattedEntryGuard::placeOf)
                .collect(Collectors.toSet());

        next.entriesNotIn(current)
                .filter(entry -> !malformedBefore.contains(placeOf(entry)))
                .map(this::errorOf)
                .filter(Objects::nonNull)
                .forEach(errors::add);
    }

    private @Nullable TextCatalogException errorOf(Entry entry) {
        try {
            Set<String> arguments = inTextcatSyntax.get(keyOf(entry));
            if (arguments != null) {
                Outline outline = entry.compiled().outline(key -> arguments.contains(key.root()));
                if (!outline.errors().isEmpty()) {
                    return entry.failure(outline.errors().get(0));
                }
            }
            if (asMessageFormat.contains(keyOf(entry))) {
                entry.formatAsMessageFormat(new Object[0], Locale.ROOT);
            }
            return null;
        } catch (TextCatalogException e) {
            return new LocatedException(List.of(entry.origin()), e.description(), e.action(), e.getCause());
        }
    }

    private static List<String> keyOf(Entry entry) {
        return List.of(entry.placement().catalog(), entry.label());
    }

    private static List<String> placeOf(Entry entry) {
        return List.of(entry.placement().address(), entry.label());
    }
}
