package io.github.textcat.internal.state;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.brace.JudgedBraces;
import io.github.textcat.internal.wording.Finding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An edit to the shared files, as the tenants see it. It says whose checks could now come to another result, so that all
 * other tenants can keep their findings unchecked.
 *
 * <p>The checks of a tenant read the shared entries that it replaces or includes, and the places where shared entries
 * include its own. They don't read words. So rewording reaches no tenant, and neither does a new placeholder in an email,
 * though that email includes the tenant's layout. Labels are compared across all catalogs and locales, which at worst
 * checks a tenant for nothing.
 */
public final class SharedEdit {
    private final Snapshot after;
    private final boolean endsAHint;

    private final Set<String> editedFiles = new HashSet<>();
    private final Set<String> addedOrRemoved = new HashSet<>();
    /** The labels whose {@link EntryForm} has changed. */
    private final Set<String> reshaped = new HashSet<>();
    /** The labels that now stand in other places, such as inside an {@code if}. */
    private final Set<String> relocated = new HashSet<>();
    /** Those in the entries that have other text. */
    private final Set<String> names = new HashSet<>();

    private boolean changesText;
    private final Map<String, Boolean> isChangedByLabel = new HashMap<>();

    public SharedEdit(CatalogState before, CatalogState next) {
        this.after = next.snapshot();
        // A tenant doesn't repeat a shared hint, so it may have to report one that the shared files no longer have.
        this.endsAHint = !identitiesOf(next.aboutCode()).containsAll(identitiesOf(before.aboutCode()));

        Map<List<Object>, Entry> replaced = new HashMap<>();
        before.snapshot().entriesNotIn(after).forEach(old -> replaced.put(keyOf(old), old));
        after.entriesNotIn(before.snapshot()).forEach(entry -> {
            Entry old = replaced.remove(keyOf(entry));
            if (old == null) {
                noteAddedOrRemoved(entry);
            } else {
                noteReplaced(old, entry);
            }
        });
        replaced.values().forEach(this::noteAddedOrRemoved);
        relocated.addAll(after.withAllTheyInclude(relocated));
    }

    private static Set<List<Object>> identitiesOf(List<Finding> findings) {
        return findings.stream().map(Finding::identity).collect(Collectors.toSet());
    }

    private static List<Object> keyOf(Entry entry) {
        return List.of(entry.placement(), entry.label());
    }

    private void noteAddedOrRemoved(Entry entry) {
        editedFiles.add(entry.origin().source());
        if (!entry.isNote()) {
            noteText(entry);
            addedOrRemoved.add(entry.label());
            reshaped.add(entry.label());
            relocated.add(entry.label());
            relocated.addAll(entry.includedLabels());
        }
    }

    private void noteReplaced(Entry old, Entry entry) {
        editedFiles.add(old.origin().source());
        boolean onlyMoved = old.text().equals(entry.text())
                && old.isIntended() == entry.isIntended()
                && old.section().fenced() == entry.section().fenced();
        if (onlyMoved || entry.isNote()) {
            return;
        }
        noteText(old);
        noteText(entry);
        if (!EntryForm.of(old).equals(EntryForm.of(entry))) {
            reshaped.add(entry.label());
        }
        Set<EntryForm.Include> before = EntryForm.includesIn(old);
        Set<EntryForm.Include> now = EntryForm.includesIn(entry);
        Stream.concat(before.stream(), now.stream())
                .filter(include -> !before.contains(include) || !now.contains(include))
                .forEach(include -> relocated.add(include.label()));
    }

    private void noteText(Entry entry) {
        changesText = true;
        names.addAll(EntryForm.namesIn(entry));
    }

    /** Takes a tenant as it was checked before the edit, and its snapshot after it. */
    public boolean reaches(Tenant old, Snapshot next) {
        return endsAHint
                || !old.snapshot().tenantFiles().equals(next.tenantFiles())
                || !old.snapshot().unusedOverrides().equals(next.unusedOverrides())
                || old.findings().stream().anyMatch(this::reaches)
                || next.tenantEntries().stream().anyMatch(this::reaches);
    }

    /** A finding may quote a line that has moved, or suggest a label. */
    private boolean reaches(Finding finding) {
        String printed = " " + finding.problem();
        return (!addedOrRemoved.isEmpty() && !finding.kind().isGap())
                || editedFiles.stream().anyMatch(file -> printed.contains(" " + file + ":"));
    }

    private boolean reaches(Entry override) {
        return relocated.contains(override.label())
                || isChanged(override.label())
                || override.includedLabels().stream().anyMatch(this::isChanged)
                // A line of its text may look like one of those labels.
                || addedOrRemoved.stream().anyMatch(override.text()::contains)
                // Such braces are compared with the placeholders of the whole text that they stand in.
                || (changesText && doubtfulBracesIn(override, names) > 0);
    }

    /** Whether a check would read anything new in a label's shared entries, or in those that they include. */
    private boolean isChanged(String label) {
        return isChangedByLabel.computeIfAbsent(
                label,
                same -> after.withAllTheyInclude(Set.of(label)).stream()
                        .anyMatch(read -> reshaped.contains(read)
                                || after.entriesWith(read).stream().anyMatch(this::hasANameInBraces)));
    }

    private boolean hasANameInBraces(Entry entry) {
        return doubtfulBracesIn(entry, names) != doubtfulBracesIn(entry, Set.of());
    }

    private static int doubtfulBracesIn(Entry entry, Set<String> knownNames) {
        return JudgedBraces.of(entry, entry.outline(), knownNames).doubtful().size();
    }
}
