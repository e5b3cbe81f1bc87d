package io.github.textcat.internal.check.brace;

import io.github.textcat.internal.file.CodeBlocks;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.template.PrintedText.Braces;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The signs that a pair of braces belongs to JSON, CSS or other code. */
final class CodeSigns {

    private static final Pattern MARKED =
            Pattern.compile("`[^`\\r\\n]++`|(?is)<(style|script|code|pre)\\b.*?(?:</\\1|\\z)");
    // A block, a string, a declaration or a statement.
    private static final Pattern STRUCTURE =
            Pattern.compile("^\\h*+\\R|^\\s*+(?:[\"'<:$\\\\]|[\\w-]++\\??\\s*+:)|;(?:\\s|$)");
    // An array, a comment, a range or a list of variables. Or else a call, an index, an assignment or an operator.
    private static final Pattern EXPRESSION = Pattern.compile(
            "^\\s*+(?:[\\[@*…]|\\.\\.\\.|/[/*]|\\d*+,\\d*+$)|^ [\\w.]++, |[\\w>][(\\[]|[^,]=|[\\\\|?]\\s*+\\S");
    // A shell variable, a file pattern, an import, a call, a LaTeX command or a CSS at-rule.
    private static final Pattern BEFORE =
            Pattern.compile("(?:\\$|\\*\\.|::|\\w\\(|\\\\[a-z]++(?:\\{[^{}]*+})?|@[a-z-]{4,}+\\s[^{}]*+)\\z");
    // JavaScript's { a }, where it is passed, assigned, imported or typed.
    private static final Pattern AFTER = Pattern.compile("(?<= })(?:\\)| =| from [\"']|: \\{)");
    // These only look like code: {% if a == b %}, {line:sku} unlike p{color:red}, and the value in color:{Ihre Farbe}.
    private static final Pattern OTHER_ENGINE = Pattern.compile("\\{{1,3}+(?:[%#^>]|/\\w)");
    private static final Pattern WRONG_SEPARATOR = Pattern.compile("(?<![\\w$])\\{[\\w.]++:\\p{L}[\\w.]*+(?:}|,\\S)");
    private static final Pattern WORDS_AS_VALUE =
            Pattern.compile("(?<=\\w:|\": |\": \")\\{\\p{L}++[ '’][\\p{L}'’ ]++[,}]");

    private final String text;
    // What Markdown or HTML marks as code, and the braces that have turned out to be code.
    private final BitSet code = new BitSet();

    CodeSigns(String text) {
        this.text = text;
        MARKED.matcher(text).results().forEach(found -> code.set(found.start(), found.end()));
        CodeBlocks blocks = new CodeBlocks();
        for (Lines lines = new Lines(text); lines.advance(); ) {
            blocks.read(lines.line());
            code.set(lines.start(), blocks.isOpen() ? lines.end() : lines.start());
        }
    }

    /** Tests braces that start with a placeholder's name. Standing in code isn't enough for those. */
    boolean isCodeDespiteName(Braces braces, String head) {
        boolean computes = head.contains(" ") && (isExpression(braces, head) || head.contains(", "));
        boolean structure = STRUCTURE.matcher(head).find() && !isAt(WRONG_SEPARATOR, braces.start());
        return structure || (computes && code.get(braces.start()));
    }

    /** Tests any other braces, outer ones before inner ones. */
    boolean isCode(Braces braces, String head) {
        int start = braces.start();
        Matcher before = BEFORE.matcher(text).region(Math.max(0, start - 200), start);
        boolean holdsCode =
                (STRUCTURE.matcher(head).find() || isExpression(braces, head)) && !isAt(OTHER_ENGINE, start);
        if (!code.get(start) && (holdsCode || before.find())) {
            code.set(start, braces.end());
        }
        boolean empty = head.isBlank() && braces.end() == start + head.length() + 2;
        return empty || (code.get(start) && !isAt(WORDS_AS_VALUE, start));
    }

    private boolean isExpression(Braces braces, String head) {
        return EXPRESSION.matcher(head).find() || isAt(AFTER, braces.end());
    }

    private boolean isAt(Pattern pattern, int offset) {
        Matcher matcher = pattern.matcher(text).useTransparentBounds(true);
        return matcher.region(offset, text.length()).lookingAt();
    }
}
