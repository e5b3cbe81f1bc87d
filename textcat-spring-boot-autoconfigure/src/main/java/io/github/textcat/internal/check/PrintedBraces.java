package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.WrongTypes;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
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
        return entry.label().equals(use.entry().label()) && !isExcused() && (!isCode() || quote.equals("{}"));
    }

    /** Explains braces that would be a placeholder if their type were right. Null for any others. */
    public @Nullable PlaceholderException wrongType() {
        return WrongTypes.at(entry.text(), offset);
    }

    /** The braces that one text has more of than another, kind by kind. Of several, the new and short ones are picked. */
    public static List<PrintedBraces> surplus(List<PrintedBraces> having, List<PrintedBraces> other) {
        Map<Kind, Integer> extra = new EnumMap<>(Kind.class);
        having.forEach(braces -> extra.merge(braces.form(), 1, Integer::sum));
        other.forEach(braces -> extra.merge(braces.form(), -1, Integer::sum));
        Set<String> shared = other.stream().map(PrintedBraces::quote).collect(Collectors.toSet());
        List<PrintedBraces> surplus = new ArrayList<>(having);
        surplus.sort(Comparator.comparing((PrintedBraces braces) -> shared.contains(braces.quote))
                .thenComparing(braces -> braces.quote.length()));
        surplus.removeIf(braces -> extra.merge(braces.form(), -1, Integer::sum) < 0);
        return surplus;
    }

    /** The kind, whatever else the entry prints. */
    private Kind form() {
        return kind == Kind.DOUBLED_NAME ? Kind.ESCAPE : kind;
    }

    /** Says what is wrong, and what to write if the braces are meant. */
    public Problem hint() {
        String ifMeant = "move it to a fenced entry that has no placeholders"
                + (entry.isHtml() ? " and whose label ends in .html" : "")
                + (entry.locale().equals(Locale.ROOT) ? "" : ", in a catalog that has no translations")
                + ", and include that entry";
        ifMeant = fenceExcuses ? Quotes.howToFence(entry.label()) : ifMeant;
        PlaceholderException wrongType = wrongType();
        String mistake = wrongType != null ? wrongType.withFix() : "the text " + quote + mistake();
        return entry.problemAt(offset, mistake + " If it is text, " + ifMeant + ".");
    }

    private String mistake() {
        return switch (kind) {
            case CODE, ESCAPE ->
                " prints braces, and the original has none like them. If it stands for a placeholder, copy that from the original.";
            case DOUBLED_NAME -> " prints the name in braces, and not its value. Write single braces.";
            case LONE -> " prints a brace that has no partner. Add the partner, or remove the brace.";
            case BRANCH -> " is a branch outside its placeholder. Move one } from before the branch to after it.";
            case WORDS -> " is not a placeholder, so its braces are printed. " + advice();
        };
    }

    /** What to write instead, going by what the braces start with. */
    private String advice() {
        if (quote.matches("\\{[\\w.]++\\s*,\\s*(url|json)\\s*}")) {
            return "Its name is not a parameter. Correct it, or add one.";
        } else if (quote.matches("[{\\s#%-]++(>|include\\b).*")) {
            return "Write {include.label}, with a dot and no spaces.";
        } else if (quote.matches("[{\\s#%-]++([!^]|(if|unless|else)\\b).*")) {
            return "Write {name,if,then{...} else{...}}.";
        } else if (quote.equals("{#}")) {
            return "In a plural, write # with no braces.";
        } else if (quote.matches("[{\\s]++[#%].*")) {
            return "Write {name,each,item{...}} for a loop, or {name,if,then{...}}.";
        } else if (quote.matches("\\{[^\\s{][^{]*,.*")) {
            return "Write {name,type} or {name,type,style}. The types are " + String.join(", ", PlaceholderType.words())
                    + ".";
        }
        return "Write a placeholder as {name}, with single braces and no spaces.";
    }
}
