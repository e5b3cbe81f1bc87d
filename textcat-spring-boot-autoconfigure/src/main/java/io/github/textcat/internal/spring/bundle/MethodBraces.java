package io.github.textcat.internal.spring.bundle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.BraceRule;
import io.github.textcat.internal.check.PrintedBraces;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.wording.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the {@link BraceRule} to one method's entries. Most mistakes are hints, and the surest are errors. */
final class MethodBraces {

    private static final Pattern ENCODED = Pattern.compile("\\{([\\p{L}_][\\p{L}\\w.-]*+),(url|json)\\s*+}");

    private final Signature signature;
    // The original comes first.
    private final Map<Expansion, List<PrintedBraces>> byLocale = new LinkedHashMap<>();

    MethodBraces(Signature signature, Collection<Expansion> locales) {
        this.signature = signature;
        Set<String> names = new HashSet<>(signature.declared());
        locales.stream().flatMap(locale -> locale.uses().stream()).forEach(use -> {
            names.add(use.key().root());
            names.add(requireNonNullElse(use.placeholder.element(), ""));
        });
        for (Expansion locale : locales) {
            List<PrintedBraces> all = new ArrayList<>();
            locale.outlines().forEach((place, outline) -> all.addAll(BraceRule.apply(place.entry(), outline, names)));
            byLocale.put(locale, all);
        }
    }

    List<PrintedBraces> all() {
        return byLocale.values().stream().flatMap(List::stream).toList();
    }

    /** Finds a wrong type after one of the method's names, and {@code {tokn,url}} beside a parameter called token. */
    void findMisspelt(Consumer<TextCatalogException> refuse) {
        for (PrintedBraces braces : all()) {
            PlaceholderException wrongType = braces.wrongType();
            Matcher encoded = ENCODED.matcher(braces.quote());
            Key key = Key.of(encoded.matches() ? encoded.group(1) : "", PlaceholderType.PLAIN, braces.offset());
            String meant = Spelling.didYouMean(key.root(), signature.declared());
            if (wrongType != null && signature.declares(wrongType.key())) {
                refuse.accept(braces.entry().failure(wrongType));
            } else if (encoded.matches() && !meant.equals(".")) {
                String reason =
                        "is not a parameter, so this " + encoded.group(2) + " placeholder prints as written" + meant;
                refuse.accept(braces.entry().failure(new PlaceholderException(key, reason, "Correct the name.")));
            }
        }
    }

    /** Finds braces that one language prints in place of another's placeholder. */
    void findReplaced(Consumer<TextCatalogException> refuse) {
        for (Expansion locale : byLocale.keySet()) {
            byLocale.keySet().stream()
                    .map(other -> replaced(locale, other))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(refuse);
        }
    }

    private @Nullable TextCatalogException replaced(Expansion locale, Expansion other) {
        List<PrintedBraces> surplus =
                PrintedBraces.surplus(requireNonNull(byLocale.get(locale)), requireNonNull(byLocale.get(other)));
        if (surplus.isEmpty()) {
            return null;
        }
        boolean isOriginal = other.equals(byLocale.keySet().iterator().next());
        Set<String> taken = locale.uses().stream().map(Use::argument).collect(Collectors.toSet());
        Map<String, Use> lost = placeholdersOf(other);
        lost.keySet().removeAll(placeholdersOf(locale).keySet());
        for (Use use : lost.values()) {
            // If a value has gone from the whole text, braces of any kind are to blame.
            boolean gone =
                    use.placeholder.prints() && !other.includes().containsKey(use) && !taken.contains(use.argument());
            for (PrintedBraces braces : surplus) {
                if (gone || (isOriginal && braces.mayReplace(use))) {
                    return explain(braces, use);
                }
            }
        }
        return null;
    }

    /** The includes, values and conditions of each entry. */
    private static Map<String, Use> placeholdersOf(Expansion locale) {
        Map<String, Use> found = new LinkedHashMap<>();
        for (Use use : Stream.concat(locale.includes().keySet().stream(), locale.uses().stream())
                .toList()) {
            boolean condition = use.type() == PlaceholderType.IF;
            if (!use.key().name().isEmpty() && (condition || use.placeholder.prints())) {
                found.putIfAbsent(use.entry().label() + "]" + use.argument() + (condition ? ",if" : ""), use);
            }
        }
        return found;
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
