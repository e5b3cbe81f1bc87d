package io.github.textcat.check;

import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.CatalogFile;
import io.github.textcat.catalog.Entry;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.template.Outline;
import io.github.textcat.template.PlaceholderException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Remembers which labels the application has formatted, to refuse an edit that would make those calls fail. */
public final class FormattedEntries {

    // With the arguments that the label took, on which it depends whether an optional type applies.
    private final Map<List<String>, Set<String>> inOwnSyntax = new HashMap<>();
    private final Set<List<String>> asMessageFormat = new HashSet<>();

    /** Throws if such a label becomes malformed in any locale. One reload at a time may call it. */
    public void guard(Snapshot current, Snapshot next) {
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
                    arguments.addAll(entry.formattedArguments());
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
        List<TextCatalogException> faults = new ArrayList<>();
        edited.stream().flatMap(file -> file.entries().stream()).forEach(entry -> {
            TextCatalogException fault = faultOf(entry);
            Entry earlier = before.get(placeOf(entry));
            if (fault != null && (earlier == null || faultOf(earlier) == null)) {
                faults.add(fault);
            }
        });
        Failures.report(faults);
    }

    private @Nullable TextCatalogException faultOf(Entry entry) {
        try {
            Set<String> arguments = inOwnSyntax.get(keyOf(entry));
            List<PlaceholderException> faults = arguments == null
                    ? List.of()
                    : Outline.given(entry.text(), key -> arguments.contains(key.root()))
                            .faults();
            if (!faults.isEmpty()) {
                return entry.failure(faults.get(0));
            }
            if (asMessageFormat.contains(keyOf(entry))) {
                entry.formatAsMessageFormat(new Object[0], Locale.ROOT);
            }
            return null;
        } catch (TextCatalogException e) {
            return e;
        }
    }

    private static List<String> keyOf(Entry entry) {
        return List.of(entry.placement().catalog(), entry.label());
    }

    private static List<String> placeOf(Entry entry) {
        return List.of(entry.placement().address(), entry.label());
    }
}
