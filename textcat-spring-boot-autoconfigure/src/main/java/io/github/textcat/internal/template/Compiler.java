package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compiles an entry's text. Braces are paired up front, so nothing is read twice and the time is linear. */
final class Compiler {

    private static final int MAX_DEPTH = 32;
    private static final int MOST_REPEATED_ERRORS = 2000;
    // The JDK's pattern parsers recurse, and aren't linear.
    private static final int LONGEST_STYLE = 200;

    final CompiledText.Source source;
    private final String text;
    private final PrintedText printed;
    private final boolean keepsEscapes;
    private final Predicate<Key> given;
    private final Map<Key.Head, Key> tentativeKeys = new LinkedHashMap<>();
    private final Set<Key.Head> malformed = new HashSet<>();
    private Names names;
    private int slots;
    private int @Nullable [] partners;
    private int nextIndex;

    private int depth;
    private int errors;
    private boolean hasTextBraces;

    /**
     * Creates a compiler for one text.
     *
     * @param names those that the callers give
     * @param given whether a placeholder of a tentative type, or an {@code if}, is one. Otherwise its braces are text
     * @param keepsEscapes whether doubled braces stay doubled
     */
    Compiler(CompiledText.Source source, Names names, Predicate<Key> given, boolean keepsEscapes) {
        this.names = names;
        this.slots = names.slots();
        this.source = source;
        this.text = source.text();
        this.printed = new PrintedText(text);
        this.keepsEscapes = keepsEscapes;
        this.given = given;
    }

    /** Never fails: a malformed placeholder fails when it is filled. */
    Outline compile() {
        Template template = compile(new Span(0, text.length(), true, true), false);
        return new Outline(template, printed, hasTextBraces);
    }

    /** The keys of the conditions and the placeholders with a tentative type that compiling has met. */
    Collection<Key> tentativeKeys() {
        return tentativeKeys.values();
    }

    /** The slots that the names and the deepest loops need. */
    int slots() {
        return slots;
    }

    Template compile(Span span, boolean counted) {
        int end = span.end();
        List<String> literals = new ArrayList<>();
        List<Placeholder> placeholders = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int copied = span.start();
        for (int at = nextSpecial(copied, end, counted); at < end; at = nextSpecial(at, end, counted)) {
            int escapeEnd = escapeEnd(at, end);
            if (escapeEnd > 0) {
                int dropped = keepsEscapes ? 0 : 1;
                literal.append(text, copied, at).append(text, at + dropped, escapeEnd - dropped);
                printed.add(copied, escapeEnd);
                printed.addEscape(at);
                copied = escapeEnd;
                at = copied;
                continue;
            }
            if (text.charAt(at) == '#') {
                literals.add(take(literal, copied, at));
                placeholders.add(new Placeholder.Count(at));
                copied = ++at;
                continue;
            }
            Placeholder.Keyed keyed = placeholderAt(at, span);
            if (keyed == null) {
                hasTextBraces = true;
            } else if (!isRepeatedError(keyed)) {
                literals.add(take(literal, copied, keyed.start()));
                placeholders.add(keyed.key().isInclude() ? new Placeholder.Include(keyed, depth) : keyed);
                copied = keyed.end();
            }
            at = keyed == null ? at + 1 : keyed.end();
        }
        literals.add(take(literal, copied, end));
        return new Template(literals, placeholders, span, source.newline());
    }

    /** A call fails at the first malformed placeholder for an argument, so in a flood of them the repeats can stay as text. */
    private boolean isRepeatedError(Placeholder.Keyed keyed) {
        if (!keyed.isMalformed()) {
            return false;
        }
        boolean repeated = !malformed.add(keyed.key().head());
        return ++errors > MOST_REPEATED_ERRORS && repeated;
    }

    private String take(StringBuilder pending, int start, int end) {
        printed.add(start, end);
        String literal = pending.append(text, start, end).toString();
        pending.setLength(0);
        return literal;
    }

    private int nextSpecial(int from, int end, boolean counted) {
        if (depth == 0) {
            int at = text.indexOf('{', from);
            return at < 0 ? end : at;
        }
        // In a branch, indexOf would run on past the branch's end, once for every branch.
        int at = from;
        while (at < end && text.charAt(at) != '{' && !(counted && text.charAt(at) == '#')) {
            at++;
        }
        return at;
    }

    /** Where a placeholder in doubled braces ends, or 0 if none starts here. */
    private int escapeEnd(int at, int end) {
        PlaceholderHead head = text.startsWith("{{", at) ? headAt(at + 1) : null;
        int close = head == null ? 0 : closeOf(head, at + 1);
        return close > 0 && close + 1 < end && text.charAt(close + 1) == '}' ? close + 2 : 0;
    }

    private @Nullable PlaceholderHead headAt(int open) {
        PlaceholderHead head = PlaceholderHead.at(text, open);
        if (head != null && head.type() == PlaceholderType.POSITION) {
            return names.loopCalled(head.name()) != null ? head : null;
        }
        if (head == null || !(head.type().isTentative() || head.type() == PlaceholderType.IF)) {
            return head;
        }
        Key key = Key.of(head.name(), head.type(), open);
        if (names.loopOf(key) != null) {
            return head;
        }
        tentativeKeys.putIfAbsent(key.head(), key);
        return given.test(key) ? head : null;
    }

    private Placeholder.@Nullable Keyed placeholderAt(int open, Span outer) {
        PlaceholderHead head = headAt(open);
        if (head == null) {
            return null;
        }
        Key key = head.name().isEmpty() ? Key.next(nextIndex++, open) : Key.of(head.name(), head.type(), open);
        int close = closeOf(head, open);
        int end = close > 0 ? close + 1 : head.end();
        if (head.name().isEmpty()) {
            printed.add(open, end); // In a bundle, {} is text.
        }
        Span span = outer.around(text, open, end);
        Placeholder.Printer printer;
        try {
            printer = printer(key, head, close, span);
        } catch (ValueException e) {
            printer = broken(new PlaceholderException(key, e));
        } catch (PlaceholderException inBranch) {
            printer = broken(inBranch);
        }
        String indentation = printer instanceof Condition condition ? condition.indentation() : "";
        return new Placeholder.Keyed(
                new ValuePath(key, names), printer, text, open - indentation.length(), head.end() + 1, end);
    }

    private Placeholder.Printer broken(PlaceholderException error) {
        // A mistake in a branch breaks the outermost placeholder, whichever branch a call would choose.
        if (depth > 0) {
            throw error;
        }
        return new Placeholder.Broken(error, Map.of());
    }

    private Placeholder.Printer printer(Key key, PlaceholderHead head, int close, Span span) {
        if (close == 0) {
            throw ValueException.malformed(
                    "this '" + head.type() + "' is never closed", "Give each { in it a matching }.");
        }
        int start = text.charAt(head.end()) == ',' ? head.end() + 1 : close;
        if (!head.type().hasBranches()) {
            if (close - start > LONGEST_STYLE) {
                throw ValueException.malformed(
                        "its style is over " + LONGEST_STYLE + " characters long",
                        "Close the placeholder after its pattern.");
            }
            String style = text.substring(start, close).strip();
            return ValuePrinters.of(key, style, source.language(), names);
        }
        if (depth == MAX_DEPTH) {
            throw ValueException.malformed(
                    "it is nested more than " + MAX_DEPTH + " deep", "Split the text into several entries.");
        }
        Branches branches = new Branches(this, text, key, span, start);
        depth++;
        try {
            return switch (head.type()) {
                case CHOICE -> Choice.of(branches);
                case SELECT -> new Select(branches.keyed(false));
                case EACH -> Each.of(key, names.slots(), branches, source.newline());
                case IF -> Condition.of(branches);
                default -> Plural.of(key, branches, source);
            };
        } finally {
            depth--;
        }
    }

    /** Compiles the branch of an {@code each}, in which a name stands for the element. */
    Template element(String name, Key loop, Span span) {
        Names outer = names;
        names = outer.inLoop(name, loop);
        slots = Math.max(slots, names.slots());
        try {
            return compile(span, false);
        } finally {
            names = outer;
        }
    }

    /** Compiles sibling branches. Only one is ever shown, so each numbers its {@code {}} from the same index. */
    Map<String, Template> branches(Map<String, Span> spans, boolean counted) {
        int first = nextIndex;
        int last = first;
        Map<String, Template> templates = new LinkedHashMap<>();
        for (Map.Entry<String, Span> branch : spans.entrySet()) {
            nextIndex = first;
            templates.put(branch.getKey(), compile(branch.getValue(), counted));
            last = Math.max(last, nextIndex);
        }
        nextIndex = last;
        return templates;
    }

    private int closeOf(PlaceholderHead head, int open) {
        return PlaceholderHead.is(text, head.end(), '}') ? head.end() : partnerOf(open);
    }

    /** The brace that closes the one at an offset, or 0. */
    int partnerOf(int open) {
        if (partners == null) {
            partners = pairBraces(text);
        }
        return Math.max(0, partners[open]);
    }

    private static int[] pairBraces(String text) {
        // The open braces form a stack inside the array: each holds -2 minus the offset of the one before.
        int[] partners = new int[text.length()];
        int top = -1;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '{') {
                partners[i] = -2 - top;
                top = i;
            } else if (text.charAt(i) == '}' && top >= 0) {
                int below = -2 - partners[top];
                partners[top] = i;
                top = below;
            }
        }
        return partners;
    }
}
