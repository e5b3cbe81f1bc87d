package io.github.textcat.internal.spring.bundle.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.brace.JudgedBraces;
import io.github.textcat.internal.check.brace.PrintedBraces;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.wording.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges the braces of one label of a method, in all its locales. Most mistakes are hints, and the surest are errors. */
final class MethodBraces {

    private static final Pattern ENCODED = Pattern.compile("\\{([\\p{L}_][\\p{L}\\w.-]*+),(url|json)\\s*+}");

    private final Signature signature;
    private final Predicate<Entry> mayBeAtFault;
    // The original comes first.
    private final Map<LocaleCheck, List<JudgedBraces>> byLocale = new LinkedHashMap<>();
    private final Set<PrintedBraces> doubtful = new LinkedHashSet<>();

    MethodBraces(Signature signature, Collection<LocaleCheck> locales, Predicate<Entry> mayBeAtFault) {
        this.mayBeAtFault = mayBeAtFault;
        this.signature = signature;
        Set<String> names = new HashSet<>(signature.declared());
        locales.forEach(locale -> names.addAll(locale.names));
        Set<JudgedBraces> seen = new HashSet<>();
        for (LocaleCheck locale : locales) {
            List<JudgedBraces> judged = new ArrayList<>();
            locale.expansion.outlines().forEach((place, outline) -> {
                JudgedBraces braces = JudgedBraces.of(place.entry(), outline, names);
                if (!braces.doubtful().isEmpty()) {
                    judged.add(braces);
                    doubtful.addAll(seen.add(braces) ? braces.doubtful() : List.of());
                }
            });
            byLocale.put(locale, judged);
        }
    }

    /** Those that get a hint. */
    List<PrintedBraces> mistakes() {
        return doubtful.stream()
                .filter(braces -> braces.isMistake() && mayBeAtFault.test(braces.entry()))
                .toList();
    }

    /** Finds a wrong type after one of the method's names, and {@code {tokn,url}} beside a parameter called token. */
    void findMisspelt(Consumer<TextCatalogException> refuse) {
        for (PrintedBraces braces : doubtful) {
            PlaceholderException wrongType = braces.wrongType();
            if (wrongType != null && signature.declares(wrongType.key())) {
                refuse.accept(braces.entry().failure(wrongType));
            } else {
                misspeltEncoding(braces).map(braces.entry()::failure).ifPresent(refuse);
            }
        }
    }

    private Optional<PlaceholderException> misspeltEncoding(PrintedBraces braces) {
        Matcher encoded = ENCODED.matcher(braces.quote());
        if (!encoded.matches()) {
            return Optional.empty();
        }
        Key key = Key.of(encoded.group(1), PlaceholderType.PLAIN, braces.offset());
        String reason = "is not a parameter, so this " + encoded.group(2) + " placeholder prints as written";
        return Spelling.nearest(key.root(), signature.declared())
                .map(meant ->
                        new PlaceholderException(key, reason + "; did you mean " + meant + "?", "Correct the name."));
    }

    /** Finds braces that one language prints in place of another's placeholder. */
    void findReplaced(Consumer<TextCatalogException> refuse) {
        if (Set.copyOf(byLocale.values()).size() == 1) {
            return; // Every locale prints the same braces.
        }
        List<LocaleCheck> models = models();
        for (LocaleCheck locale : byLocale.keySet()) {
            for (LocaleCheck model : models) {
                TextCatalogException error = replaced(locale, model, model.equals(models.get(0)));
                if (error != null) {
                    refuse.accept(error);
                    break;
                }
            }
        }
    }

    /** The original, and the first locale to print each other value. Comparing every pair would take quadratic time. */
    private List<LocaleCheck> models() {
        List<LocaleCheck> models = new ArrayList<>();
        Set<String> printed = new HashSet<>();
        for (LocaleCheck locale : byLocale.keySet()) {
            if (printed.addAll(locale.printedArguments) || models.isEmpty()) {
                models.add(locale);
            }
        }
        return models;
    }

    private @Nullable TextCatalogException replaced(LocaleCheck locale, LocaleCheck model, boolean isOriginal) {
        if (locale.placeholders.keySet().containsAll(model.placeholders.keySet())) {
            return null;
        }
        Map<String, Use> lost = new LinkedHashMap<>(model.placeholders);
        lost.keySet().removeAll(locale.placeholders.keySet());
        List<PrintedBraces> surplus =
                PrintedBraces.surplus(bracesNotShared(locale, model), bracesNotShared(model, locale));
        surplus.removeIf(braces -> !mayBeAtFault.test(braces.entry()));
        Set<String> taken = locale.expansion.uses().stream().map(Use::argument).collect(Collectors.toSet());
        for (Use use : lost.values()) {
            // Any locale shows that a value has gone from the whole text.
            // Only the original shows what one entry must have.
            boolean gone = use.placeholder.prints()
                    && !model.expansion.includes().containsKey(use)
                    && !taken.contains(use.argument());
            for (PrintedBraces braces : surplus) {
                boolean sameEntry =
                        isOriginal && braces.entry().label().equals(use.entry().label());
                if ((gone || (sameEntry && !braces.isExcused())) && braces.couldBe(use)) {
                    return explain(braces, use);
                }
            }
        }
        return null;
    }

    /** An entry that both locales reach, such as a footer, makes no difference between them. */
    private List<PrintedBraces> bracesNotShared(LocaleCheck locale, LocaleCheck other) {
        Set<JudgedBraces> shared = new HashSet<>(requireNonNull(byLocale.get(other)));
        return requireNonNull(byLocale.get(locale)).stream()
                .filter(entry -> !shared.contains(entry))
                .flatMap(entry -> entry.doubtful().stream())
                .toList();
    }

    private static TextCatalogException explain(PrintedBraces braces, Use gone) {
        PlaceholderException replaced = new PlaceholderException(
                Key.of(gone.key().name(), PlaceholderType.PLAIN, braces.offset()),
                "is missing, though " + gone.origin() + " has it. Here, " + braces.quote()
                        + " is text and not a placeholder.",
                "Copy the placeholder from that file: keep its single braces, and don't translate its name or type.");
        return braces.entry().failure(requireNonNullElse(braces.wrongType(), replaced));
    }
}
