package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.LocatedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Remembers which labels the application has formatted, to refuse an edit that would make those calls fail. */
public final class FormattedEntryGuard implements ReloadGuard {

    // With the arguments that the label took, on which it depends whether an optional type applies.
    private final Map<List<String>, Set<String>> inOwnSyntax = new HashMap<>();
    private final Set<List<String>> asMessageFormat = new HashSet<>();

    @Override
    public synchronized void check(Snapshot current, Snapshot next, Failures errors, Set<Problem> hints) {
        // An earlier guard has probably reported the same mistake.
        if (current == next || !errors.isEmpty()) {
            return;
        }
        Set<CatalogFile> known = new HashSet<>(current.files());
        List<CatalogFile> edited =
                next.files().stream().filter(file -> !known.contains(file)).toList();
        // An entry that was malformed before is no news, and mustn't hold up other edits.
        Map<List<String>, Entry> before = new HashMap<>();
        // The entries themselves remember, until their files are replaced.
        for (CatalogFile file : current.files()) {
            for (Entry entry : file.entries()) {
                if (entry.wasFormatted()) {
                    Set<String> arguments = inOwnSyntax.computeIfAbsent(keyOf(entry), key -> new HashSet<>());
                    entry.outline()
                            .uses()
                            .forEach(use -> arguments.add(use.key().root()));
                }
                if (entry.wasFormattedAsMessageFormat()) {
                    asMessageFormat.add(keyOf(entry));
                }
            }
        }
        Set<String> addresses =
                edited.stream().map(file -> file.placement().address()).collect(Collectors.toSet());
        current.files().stream()
                .filter(file -> addresses.contains(file.placement().address()))
                .flatMap(file -> file.entries().stream())
                .forEach(entry -> before.put(placeOf(entry), entry));

        edited.stream().flatMap(file -> file.entries().stream()).forEach(entry -> {
            TextCatalogException fault = faultOf(entry);
            Entry earlier = before.get(placeOf(entry));
            if (fault != null && (earlier == null || faultOf(earlier) == null)) {
                errors.add(fault);
            }
        });
    }

    private @Nullable TextCatalogException faultOf(Entry entry) {
        try {
            Set<String> arguments = inOwnSyntax.get(keyOf(entry));
            List<PlaceholderException> faults = arguments == null
                    ? List.of()
                    : entry.compiled()
                            .outline(key -> arguments.contains(key.root()))
                            .faults();
            if (!faults.isEmpty()) {
                return entry.failure(faults.get(0));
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
