package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Braces that an entry prints, as {@link BraceRule} has judged them.
 *
 * @param fenceExcuses whether a fence around the entry says that they are meant
 */
public record PrintedBraces(Entry entry, int offset, String quote, Kind kind, boolean fenceExcuses) {

    /** The kinds from LONE on are mistakes. */
    enum Kind {
        CODE,
        ESCAPE,
        LONE,
        BRANCH,
        DOUBLED_NAME,
        WORDS
    }

    /** Whether they are empty, hold code or stand in code. */
    public boolean isCode() {
        return kind == Kind.CODE;
    }

    public boolean isExcused() {
        return fenceExcuses && entry.section().fenced();
    }

    public boolean isMistake() {
        return kind.compareTo(Kind.LONE) >= 0 && !isExcused();
    }

    /** Whether a translator may have typed them for one of the original's placeholders. */
    public boolean mayReplace(Expansion.Use use) {
        return entry.label().equals(use.place.entry().label()) && !isExcused() && (!isCode() || quote.equals("{}"));
    }

    /** Explains braces that would be a placeholder if their type were right. Null for any others. */
    public @Nullable PlaceholderException wrongType() {
        return BraceAdvice.wrongType(entry.text(), offset);
    }

    /** The braces that one text has more of than another, kind by kind. Of several, the new and short ones are picked. */
    public static List<PrintedBraces> surplus(List<PrintedBraces> having, List<PrintedBraces> other) {
        Map<Kind, Integer> extra = new EnumMap<>(Kind.class);
        having.forEach(braces -> extra.merge(braces.kind, 1, Integer::sum));
        other.forEach(braces -> extra.merge(braces.kind, -1, Integer::sum));
        Set<String> shared = other.stream().map(PrintedBraces::quote).collect(Collectors.toSet());
        List<PrintedBraces> surplus = new ArrayList<>(having);
        surplus.sort(Comparator.comparing((PrintedBraces braces) -> shared.contains(braces.quote))
                .thenComparing(braces -> braces.quote.length()));
        surplus.removeIf(braces -> extra.merge(braces.kind, -1, Integer::sum) < 0);
        return surplus;
    }

    /** Says what is wrong, and what to write if the braces are meant. */
    public Problem hint() {
        String ifMeant = fenceExcuses
                ? Quotes.howToFence(entry.label())
                : "move it to a fenced entry that has no placeholders, and include that entry";
        return entry.problemAt(offset, BraceAdvice.about(this) + " If it is text, " + ifMeant + ".");
    }
}
