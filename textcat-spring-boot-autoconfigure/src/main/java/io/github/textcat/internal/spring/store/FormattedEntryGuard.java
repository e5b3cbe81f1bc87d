package io.github.textcat.internal.spring.store;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.BadInclude;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.wording.Failures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remembers which labels the application has filled so far, to refuse an edit that would make those calls fail. */
public final class FormattedEntryGuard implements ReloadGuard {

    // The value is the label's argument names, which decide whether a tentative type applies.
    private final Map<ScopedLabel, Set<String>> inTextcatSyntax = new LinkedHashMap<>();
    private final Set<ScopedLabel> asMessageFormat = new HashSet<>();

    /** If there are errors already, an earlier guard has probably reported the same mistake. */
    private static boolean isNeeded(Snapshot current, Snapshot next, Failures errors) {
        return current != next && errors.isEmpty();
    }

    @Override
    public synchronized void checkShared(Snapshot current, Snapshot next, CodeReport report) {
        Failures errors = report.errors();
        if (!isNeeded(current, next, errors)) {
            return;
        }
        List<Entry> removed = current.entriesNotIn(next).toList();
        List<Entry> added = next.entriesNotIn(current).toList();
        boolean sameIncludes = includesOf(removed).equals(includesOf(added));
        Set<String> edited = Stream.concat(removed.stream(), added.stream())
                .map(Entry::label)
                .collect(Collectors.toSet());
        // Each entry records its own use, but that record is lost when an edit replaces the entry.
        for (CatalogFile file : current.files()) {
            for (Entry entry : file.entries()) {
                if (!sameIncludes || entry.mayInclude() || edited.contains(entry.label())) {
                    remember(entry, current);
                }
            }
        }
        checkPlaceholders(removed, added, errors);
        if (!sameIncludes) {
            checkIncludes(inTextcatSyntax.keySet(), current, next, errors);
        }
    }

    private static Set<List<Object>> includesOf(List<Entry> entries) {
        return entries.stream()
                .map(entry -> List.of(entry.placement(), entry.label(), entry.includedLabels()))
                .collect(Collectors.toSet());
    }

    /** Reads only the tenant's labels. An include that worked must keep working even if it is unused, as most of a small tenant's are. */
    @Override
    public synchronized void checkTenant(Snapshot current, Snapshot next, CodeReport report) {
        Failures errors = report.errors();
        if (!isNeeded(current, next, errors)) {
            return;
        }
        Set<Entry> earlier = new HashSet<>(current.tenantEntries());
        List<Entry> added = new ArrayList<>();
        Set<ScopedLabel> including = new LinkedHashSet<>();
        for (Entry entry : next.tenantEntries()) {
            boolean unchanged = earlier.remove(entry);
            if (!unchanged) {
                added.add(entry);
                current.select(List.of(entry.catalog()))
                        .entriesWith(entry.label())
                        .forEach(same -> remember(same, current));
            }
            if (entry.mayInclude() && (unchanged || inTextcatSyntax.containsKey(keyOf(entry)))) {
                including.add(keyOf(entry));
            }
        }
        checkPlaceholders(earlier, added, errors);
        checkIncludes(including, current, next, errors);
    }

    /** An entry that was already malformed must not block other edits. */
    private void checkPlaceholders(Collection<Entry> removed, List<Entry> added, Failures errors) {
        Set<ScopedLabel> malformedBefore = removed.stream()
                .filter(entry -> errorOf(entry) != null)
                .map(FormattedEntryGuard::placeOf)
                .collect(Collectors.toSet());
        added.stream()
                .filter(entry -> !malformedBefore.contains(placeOf(entry)))
                .map(this::errorOf)
                .filter(Objects::nonNull)
                .forEach(errors::add);
    }

    /** An include that was already bad must not block other edits. */
    private static void checkIncludes(Set<ScopedLabel> labels, Snapshot current, Snapshot next, Failures errors) {
        Suggestions suggestions = new Suggestions();
        for (ScopedLabel key : labels) {
            List<BadInclude> bad = badIncludes(next, key, suggestions);
            if (!bad.isEmpty()) {
                Set<List<String>> known = new HashSet<>();
                badIncludes(current, key, Suggestions.NEVER).forEach(earlier -> known.add(earlier.identity()));
                bad.stream()
                        .filter(include -> known.add(include.identity()))
                        .forEach(include -> include.place().report(include.error(), errors));
            }
        }
    }

    private void remember(Entry entry, Snapshot current) {
        if (entry.wasFormatted()) {
            // An entry counts as filled once it is included, even in a branch that no call has taken yet.
            Entries entries = current.select(List.of(entry.catalog())).entries(entry.locale());
            Expansion expansion =
                    Expansion.of(List.of(entry), () -> entries, Expansion.Reading.FULL, Suggestions.NEVER);
            Set<String> arguments = new HashSet<>();
            expansion.uses().forEach(use -> arguments.add(use.key().root()));
            for (Entry reached : expansion.reached()) {
                inTextcatSyntax
                        .computeIfAbsent(keyOf(reached), key -> new HashSet<>())
                        .addAll(arguments);
            }
        }
        if (entry.wasFormattedAsMessageFormat()) {
            asMessageFormat.add(keyOf(entry));
        }
    }

    private static List<BadInclude> badIncludes(Snapshot snapshot, ScopedLabel key, Suggestions suggestions) {
        return Expansion.of(key.label(), snapshot.inEveryLocale(key.within()), suggestions).stream()
                .flatMap(expansion -> expansion.badIncludes().stream())
                .toList();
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
            return e;
        }
    }

    private static ScopedLabel keyOf(Entry entry) {
        return new ScopedLabel(entry.catalog(), entry.label());
    }

    private static ScopedLabel placeOf(Entry entry) {
        return new ScopedLabel(entry.placement().address(), entry.label());
    }

    /** A label, within a catalog or a file. */
    private record ScopedLabel(String within, String label) {}
}
