package io.github.textcat.internal.command;

import io.github.textcat.internal.template.CompiledText;
import java.text.ChoiceFormat;
import java.text.MessageFormat;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a MessageFormat pattern in textcat's syntax, where an apostrophe is only ever text. */
final class PatternConverter {

    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d+\\s*[,}]");
    private static final Pattern CHOICE = Pattern.compile("(?is)(\\d+),\\s*choice\\s*,(.*)");
    private static final Pattern MARKUP = Pattern.compile("(?:</?\\w[^<>{}]*+>|[<>])++");
    private static final Pattern BRACED = Pattern.compile("\\{[^{}]*}");

    private final String pattern;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder literal = new StringBuilder();
    // The offsets of the apostrophes that the text keeps, and that MessageFormat takes for quotes.
    private final Deque<Integer> kept = new ArrayDeque<>();
    // Where MessageFormat ends the quote that the last of those has opened.
    private int closing = -1;

    /** Converts a pattern, or throws {@link IllegalArgumentException} if the pattern is invalid. */
    PatternConverter(String pattern) {
        this.pattern = pattern;
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (c == '\'') {
                at = quote(at);
            } else if (c == '{') {
                at = placeholder(at);
            } else {
                literal.append(c);
                at++;
            }
        }
        flush();
    }

    static boolean hasArgument(String value) {
        return ARGUMENT.matcher(value).find();
    }

    String text() {
        return text.toString();
    }

    /** The pattern that its author should have written, with each apostrophe doubled that the text keeps. */
    String correctedPattern() {
        StringBuilder corrected = new StringBuilder(pattern);
        kept.forEach(offset -> corrected.insert((int) offset, '\''));
        return corrected.toString();
    }

    private int quote(int open) {
        if (pattern.startsWith("''", open)) {
            literal.append('\'');
            return open + 2;
        }
        if (open == closing) {
            return keep(open);
        }
        int close = pattern.indexOf('\'', open + 1);
        while (close >= 0 && pattern.startsWith("''", close)) {
            close = pattern.indexOf('\'', close + 2);
        }
        String quoted = close < 0 ? "" : pattern.substring(open + 1, close);
        if (isMeantAsQuoting(quoted, open, close)) {
            literal.append(quoted.replace("''", "'"));
            return close + 1;
        }
        closing = close;
        return keep(open);
    }

    /** Quotes around braces, or around a tag that touches an argument, are meant. {@code d'{0} et l'{1}} just has two apostrophes. */
    private boolean isMeantAsQuoting(String quoted, int open, int close) {
        if (MARKUP.matcher(quoted).matches()) {
            return pattern.startsWith("}", open - 1) || pattern.startsWith("{", close + 1);
        }
        if (!quoted.startsWith("{") && !quoted.startsWith("}")) {
            return false;
        }
        boolean afterLetter = open > 0 && Character.isLetter(pattern.charAt(open - 1));
        return !hasArgument(quoted) || (!afterLetter && quoted.replace("''", "").endsWith("}"));
    }

    private int keep(int apostrophe) {
        kept.push(apostrophe);
        literal.append('\'');
        return apostrophe + 1;
    }

    private int placeholder(int open) {
        int close = closeOf(open);
        String inside = pattern.substring(open + 1, close);
        Matcher choice = CHOICE.matcher(inside);
        if (!choice.matches()) {
            new MessageFormat("{" + inside + "}", Locale.ROOT).toPattern();
        }
        flush();
        // Between literal braces, {0} would become the escape {{0}}. An empty select after it prevents that.
        boolean wrapped = !text.isEmpty()
                && text.charAt(text.length() - 1) == '{'
                && (pattern.startsWith("}", close + 1) || pattern.startsWith("'}", close + 1));
        String body =
                choice.matches() ? choice.group(1) + ",choice," + branches(choice.group(1), choice.group(2)) : inside;
        text.append('{').append(body).append('}');
        text.append(wrapped ? "{" + inside.split(",", 2)[0] + ",select,other{}}" : "");
        return close + 1;
    }

    private int closeOf(int open) {
        int depth = 0;
        boolean quoted = false;
        for (int at = open; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw new IllegalArgumentException("Unmatched braces");
    }

    /** The JDK unquotes a branch once, and again if it has a brace. */
    private String branches(String index, String style) {
        ChoiceFormat choice = new ChoiceFormat(style);
        StringJoiner branches = new StringJoiner("|");
        for (int i = 0; i < choice.getLimits().length; i++) {
            String branch = (String) choice.getFormats()[i];
            if (branch.contains("{")) {
                branch = new PatternConverter(branch).text();
            }
            // A | is literal text only inside braces.
            branch = BRACED.matcher(branch).replaceAll("").contains("|")
                    ? "{" + index + ",select,other{" + branch + "}}"
                    : branch;
            String limit = new ChoiceFormat(new double[] {choice.getLimits()[i]}, new String[] {""}).toPattern();
            branches.add(limit.replaceFirst("\\.0(?=[#<])", "") + branch);
        }
        return branches.toString();
    }

    /** Doubles the braces of any text that would be a placeholder. */
    private void flush() {
        text.append(BRACED.matcher(literal).replaceAll(found -> isPlaceholder(found.group()) ? "{$0}" : "$0"));
        literal.setLength(0);
    }

    private static boolean isPlaceholder(String braced) {
        return !CompiledText.of(braced).outline().uses().isEmpty();
    }
}
