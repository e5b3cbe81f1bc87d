package io.github.textcat.internal.check.brace;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Braces that an entry prints, as {@link BraceRule} has judged them.
 *
 * @param fenceExcuses whether a fence around the entry says that they are meant
 */
public record PrintedBraces(Entry entry, int offset, String quote, BraceKind kind, boolean fenceExcuses) {

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}_-]++");
    // Words in single braces, or a word that has lost one of its braces.
    private static final Pattern TRANSLATED_NAME =
            Pattern.compile("^[{｛]\\s*+\\p{L}|^[^{｛]*+[{｛]\\p{L}[^}｝]*+$|^[^{｛]*\\p{L}[}｝]");
    private static final Pattern OTHER_ENGINE = Pattern.compile("\\{(?:\\{|%|#[^}])");

    /** The kinds from LONE on are mistakes. */
    enum BraceKind {
        CODE,
        ESCAPE,
        LONE,
        BRANCH,
        DOUBLED_NAME,
        WORDS
    }

    /** Whether they are empty, hold code or stand in code. */
    public boolean isCode() {
        return kind == BraceKind.CODE;
    }

    public boolean isExcused() {
        return fenceExcuses && entry.section().fenced();
    }

    public boolean isMistake() {
        return kind.compareTo(BraceKind.LONE) >= 0 && !isExcused();
    }

    /** Whether they could be a placeholder, mistyped. Code, empty braces and the doubled braces of another name never are. */
    public boolean couldBe(Expansion.Use use) {
        Key key = use.key();
        if (isCode()) {
            return false;
        }
        if (form() == BraceKind.ESCAPE) {
            return quote.substring(2).split("[,}]", 2)[0].strip().equals(key.name());
        }
        boolean sameLabel = entry.label().equals(use.entry().label());
        boolean isValue = !key.isInclude() && use.placeholder.prints();
        // As in {fast,slow}, a comma is text unless the placeholder has a type.
        boolean fits = use.type() != PlaceholderType.PLAIN || kind == BraceKind.LONE || !quote.contains(",");
        return mentions(key)
                || (sameLabel
                        && isValue
                        && fits
                        && TRANSLATED_NAME.matcher(quote).find());
    }

    private boolean mentions(Key key) {
        return Stream.of(NOT_A_WORD.split(quote))
                .anyMatch(word -> !word.isEmpty() && key.steps().contains(word));
    }

    /** Explains braces that would be a placeholder if their type were right. Null for any others. */
    public @Nullable PlaceholderException wrongType() {
        return WrongTypes.at(entry.text(), offset);
    }

    /** The braces that one text has more of than another, kind by kind. Of several, the new and short ones are picked. */
    public static List<PrintedBraces> surplus(List<PrintedBraces> having, List<PrintedBraces> other) {
        Map<BraceKind, Integer> extra = new EnumMap<>(BraceKind.class);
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
    private BraceKind form() {
        return kind == BraceKind.DOUBLED_NAME ? BraceKind.ESCAPE : kind;
    }

    /** Says what is wrong, and what to write instead. */
    public Problem hint() {
        PlaceholderException wrongType = wrongType();
        return entry.problemAt(offset, wrongType != null ? wrongType.withFix() : "the text " + quote + mistake());
    }

    private String mistake() {
        return switch (kind) {
            case CODE, ESCAPE ->
                " prints braces, and the original has none like them. If it stands for a placeholder, copy that from the original.";
            case DOUBLED_NAME -> " prints the name in braces, and not its value. " + adviceFor("Write single braces.");
            case LONE -> " prints a brace that has no partner. Add the partner, or remove the brace.";
            case BRANCH -> " is a branch outside its placeholder. Move one } from before the branch to after it.";
            case WORDS -> " is not a placeholder, so its braces are printed. " + adviceFor(placeholder());
        };
    }

    /** Accepting another engine's template wouldn't do, since filling it changes a part such as {{end}}. */
    private String adviceFor(String placeholder) {
        if (!OTHER_ENGINE.matcher(quote).lookingAt()) {
            return placeholder;
        }
        return "If the entry is for another template engine, make its method return Text, which changes nothing. Otherwise, "
                + Character.toLowerCase(placeholder.charAt(0)) + placeholder.substring(1);
    }

    /** What to write instead, going by what the braces start with. */
    private String placeholder() {
        if (quote.matches("\\{[\\w.]++\\s*,\\s*(url|json|xml|br)\\s*}")) {
            return "Its name is not a parameter. Correct it, or add one.";
        } else if (quote.matches("\\{[\\w.]++\\s*,\\s*position\\s*}")) {
            return "A position needs the name of a loop's element, as in {lines,each,line{{line,position}}}.";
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
