package io.github.textcat.internal.check.brace;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.check.brace.PrintedBraces.BraceKind;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.PrintedText.Braces;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one rule for the braces that an entry prints: each is a mistake, unless there is a reason to think that it is
 * meant. The reasons are that it is an escape, that it holds code or stands in code, and that a fence excuses it.
 */
final class BraceRule {

    // Only the text up to the next brace decides, so that a branch's text can't make a typo look like code.
    private static final Pattern HEAD = Pattern.compile("[{｛]{1,3}+([^{}｛｝]{0,200}+)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]++");
    private static final Pattern BRANCH = Pattern.compile("[\\s,]*+(?:then|else|other|between|empty)\\s*+\\{");

    private final Entry entry;
    private final String text;
    private final Outline outline;
    private final Predicate<String> names;
    private final CodeSigns code;
    private final Set<String> printed = new HashSet<>();
    private final Set<Integer> branchesOutside = new HashSet<>();
    // A url or json placeholder is text if no parameter has its name.
    private final Set<Integer> encodings = new HashSet<>();

    private BraceRule(Entry entry, Outline outline, Predicate<String> names) {
        this.entry = entry;
        this.text = entry.text();
        this.outline = outline;
        this.names = names;
        this.code = new CodeSigns(text);
        for (ArgumentUse use : entry.outline().uses()) {
            Matcher branch = BRANCH.matcher(text).region(use.end(), text.length());
            if (!use.selectors().isEmpty() && branch.lookingAt()) {
                branchesOutside.add(branch.end() - 1);
            }
            if (use.type().isEncoding()) {
                encodings.add(use.key().offset());
            }
            if (use.prints()) {
                printed.add(use.key().name());
            }
        }
    }

    /** Judges an entry's braces. {@code names} tests whether a placeholder there could start with a word. */
    static List<PrintedBraces> apply(Entry entry, Outline outline, Predicate<String> names) {

        // A malformed placeholder is already reported, and leaves braces behind.
        List<Braces> all = outline.isMalformed() ? List.of() : outline.printed().braces();
        return all.isEmpty() ? List.of() : new BraceRule(entry, outline, names).judge(all);
    }

    private List<PrintedBraces> judge(List<Braces> all) {
        List<PrintedBraces> judged = new ArrayList<>();
        int judgedUpTo = 0;
        boolean onlyText =
                outline.uses().stream().allMatch(use -> use.key().name().isEmpty());
        for (Braces braces : all) {
            // A mistake or an escape covers the braces inside it. A wrong type can be an error, so it is always listed.
            if (braces.start() < judgedUpTo && !hasType(braces)) {
                continue;
            }
            String quote = braces.quoteFrom(text);
            boolean nearName =
                    WORD.matcher(quote).results().map(MatchResult::group).anyMatch(this::isName);
            // A lone brace in backticks or after a backslash is being quoted.
            BraceKind lone = !nearName && quote.matches(".*[`\\\\].*") ? BraceKind.CODE : BraceKind.LONE;
            BraceKind kind = braces.isLone() ? lone : kindOfPair(braces);
            judgedUpTo = kind == BraceKind.CODE ? judgedUpTo : Math.max(judgedUpTo, braces.end());
            // In a fence, still report braces that could be a mistyped placeholder.
            boolean fenceExcuses = onlyText || (braces.isLone() && !nearName);
            judged.add(new PrintedBraces(entry, braces.start(), quote, kind, fenceExcuses));
        }
        return judged;
    }

    private BraceKind kindOfPair(Braces braces) {
        int start = braces.start();
        Matcher found = HEAD.matcher(text).region(start, braces.end());
        String head = found.lookingAt() ? found.group(1) : "";
        Matcher first = WORD.matcher(head);
        boolean named = first.find() && isName(first.group());
        if (braces.escape()) {
            boolean lost = named && !head.startsWith("include.") && !printed.contains(head.split(",", 2)[0].strip());
            return lost && !text.startsWith("$", start - 1) ? BraceKind.DOUBLED_NAME : BraceKind.ESCAPE;
        } else if (branchesOutside.contains(start)) {
            return BraceKind.BRANCH;
        }
        boolean isCode = named ? code.isCodeDespiteName(braces, head) : code.isCode(braces, head);
        return isCode && !hasType(braces) ? BraceKind.CODE : BraceKind.WORDS;
    }

    private boolean hasType(Braces braces) {
        return encodings.contains(braces.start()) || WrongTypes.at(text, braces.start()) != null;
    }

    /** A name may have run into its type, as in {@code {totalcurrency,EUR}}. */
    private boolean isName(String word) {
        return word.equals("include")
                || names.test(word)
                || PlaceholderType.words().stream()
                        .anyMatch(type -> word.length() > type.length()
                                && word.endsWith(type)
                                && names.test(word.substring(0, word.length() - type.length())));
    }
}
