package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.wording.Quotes;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the branches of one choice, plural, select or each. Messages never quote a branch's text. */
final class Branches {

    static final String OTHER = "other";

    final Compiler compiler;
    private final String text;
    private final Key key;
    private final Span placeholder;
    private final int end;
    private int at;

    /** Reads from an offset to the placeholder's closing brace. */
    Branches(Compiler compiler, String text, Key key, Span placeholder, int start) {
        this.compiler = compiler;
        this.text = text;
        this.key = key;
        this.placeholder = placeholder;
        this.at = start;
        this.end = placeholder.end() - 1;
    }

    /** Reads a plural's {@code offset:1}, and returns what follows the colon. */
    String offset() {
        at = PlaceholderHead.skipSpace(text, at);
        if (!text.startsWith("offset:", at)) {
            return "0";
        }
        at += "offset:".length();
        return word();
    }

    /** Finds the branches of {@code one{...} other{...}}, of which {@code example} shows the form. */
    Map<String, Span> spans(String example) {
        String form = "Write {" + Quotes.shorten(key.name()) + "," + key.type() + "," + example + "}.";
        Map<String, Span> spans = new LinkedHashMap<>();
        for (String selector = word(); !selector.isEmpty() || at < end; selector = word()) {
            if (selector.isEmpty() || !PlaceholderHead.is(text, at, '{')) {
                throw ValueException.malformed("each branch needs a name, then text in braces", form);
            }
            int close = compiler.partnerOf(at);
            if (spans.put(selector, branch(at + 1, close)) != null) {
                throw ValueException.malformed("it has two '" + Quotes.shorten(selector) + "' branches", "Remove one.");
            }
            at = close + 1;
        }
        if (spans.isEmpty()) {
            throw ValueException.malformed("'" + key.type() + "' needs a comma and then branches", form);
        }
        return spans;
    }

    /** Reads {@code one{...} other{...}}. In a plural, which is {@code counted}, a # stands for the number. */
    Map<String, Template> keyed(boolean counted) {
        Map<String, Span> spans = spans("one{...} other{...}");
        if (!spans.containsKey(OTHER)) {
            throw ValueException.malformed("it has no 'other' branch", howToAddOther());
        }
        return compiler.branches(spans, counted);
    }

    /** An empty branch would print nothing for an enum's next constant, and no check would notice. */
    private String howToAddOther() {
        return key.type() == PlaceholderType.SELECT
                ? "Add other{" + key
                        + "} if the branches list every constant of an enum, so that a new one gets a hint. Otherwise, give other{...} its text."
                : "Add other{...}.";
    }

    /** Reads {@code 0#none|1<many}. The keys are the limits with their signs. */
    Map<String, Template> limited() {
        Map<String, Span> spans = new LinkedHashMap<>();
        while (at < end) {
            int start = at;
            while (at < end && "#<\u2264|{".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            String limit = text.substring(start, at).strip() + text.charAt(at);
            if (at == end || limit.endsWith("|") || limit.endsWith("{") || spans.containsKey(limit)) {
                throw Choice.malformed();
            }
            start = ++at;
            while (at < end && text.charAt(at) != '|') {
                at = (text.charAt(at) == '{' ? compiler.partnerOf(at) : at) + 1;
            }
            spans.put(limit, branch(start, at++));
        }
        return compiler.branches(spans, false);
    }

    private String word() {
        int start = PlaceholderHead.skipSpace(text, at);
        int stop = start;
        while (stop < end && text.charAt(stop) != '{' && !Character.isWhitespace(text.charAt(stop))) {
            stop++;
        }
        at = PlaceholderHead.skipSpace(text, stop);
        return text.substring(start, stop);
    }

    /** A branch is printed in its placeholder's place, so it starts or ends a line if the placeholder does. */
    private Span branch(int from, int to) {
        return new Span(from, to, placeholder.startsLine(), placeholder.endsLine());
    }

    Span trim(Span branch) {
        return branch.trim(text, compiler.source.newline());
    }

    /** The spaces before the placeholder, if nothing else is before it on its line. */
    String indentation() {
        int open = placeholder.start();
        return placeholder.startsLine() ? text.substring(LineBreaks.blanksBefore(text, open, 0), open) : "";
    }
}
