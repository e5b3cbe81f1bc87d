package io.github.textcat.internal.spring.bundle;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.check.PlaceholderCheck;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a placeholder that is broken in one locale, such as {nome utente}: its argument has gone, and stray braces have appeared. */
final class BrokenBraces {

    private static final Pattern STRAY = Pattern.compile("[{｛]++[^{}｛｝\\r\\n]{0,40}+[}｝]*+|[\\p{L}\\d_.]{0,40}+[}｝]++");

    private BrokenBraces() {}

    static void find(Collection<Expansion> locales, BiConsumer<IncludeChain, PlaceholderException> refuse) {
        if (locales.size() < 2) {
            return;
        }
        Map<Expansion, List<Stray>> strays = new HashMap<>();
        locales.forEach(locale -> strays.put(locale, straysIn(locale)));
        for (Expansion locale : locales) {
            List<Stray> own = requireNonNull(strays.get(locale));
            for (Expansion other : locales) {
                List<Stray> theirs = requireNonNull(strays.get(other));
                Use gone = own.size() > theirs.size() ? firstGone(other, locale) : null;
                if (gone != null) {
                    Set<String> shared = theirs.stream().map(Stray::text).collect(Collectors.toSet());
                    // Of several, the shortest is the least likely to be translated JSON or CSS.
                    Stray stray = own.stream()
                            .min(Comparator.comparing((Stray each) -> shared.contains(each.text()))
                                    .thenComparing(each -> each.text().length()))
                            .orElseThrow();
                    refuse.accept(stray.place(), explain(stray, gone));
                    break;
                }
            }
        }
    }

    private static @Nullable Use firstGone(Expansion having, Expansion lacking) {
        Set<String> taken = lacking.uses().stream().map(Use::argument).collect(Collectors.toSet());
        return having.uses().stream()
                .filter(use ->
                        !use.key().name().isEmpty() && use.placeholder.prints() && !taken.contains(use.argument()))
                .findFirst()
                .orElse(null);
    }

    private static PlaceholderException explain(Stray stray, Use gone) {
        String text = stray.place().entry().text();
        int offset = Math.max(0, text.indexOf(stray.text()));
        List<PlaceholderException> mistyped = new ArrayList<>();
        PlaceholderCheck.unknownTypes(text, mistyped::add);
        for (PlaceholderException error : mistyped) {
            if (error.key().name().equals(gone.key().name())) {
                return error;
            }
        }
        String doubled = "{" + stray.text() + "}";
        return new PlaceholderException(
                Key.of(gone.key().name(), PlaceholderType.PLAIN, offset),
                "is missing, though " + gone.place.entry().originAt(gone.key().offset()) + " has it. Here, "
                        + (text.contains(doubled) ? doubled : stray.text()) + " is text and not a placeholder.",
                "Copy the placeholder from that file: keep its single braces, and don't translate its name or type.");
    }

    private static List<Stray> straysIn(Expansion locale) {
        List<Stray> strays = new ArrayList<>();
        locale.outlines()
                .forEach((place, outline) -> outline.literals()
                        .forEach(literal -> STRAY.matcher(literal)
                                .results()
                                .forEach(found -> strays.add(new Stray(place, found.group())))));
        locale.uses().stream()
                .filter(use -> use.key().name().isEmpty())
                .forEach(use -> strays.add(new Stray(use.place, "{}")));
        return strays;
    }

    private record Stray(IncludeChain place, String text) {}
}
