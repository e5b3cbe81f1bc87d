package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.file.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what is broken in the HTML of a text. It reads only elements that HTML has, since {@code <name>} is often a word. */
public final class Markup {

    // Those that need an end tag, and then those that have none or may leave it out.
    private static final Set<String> PAIRED = Set.of(
            ("a abbr b blockquote button center cite code del div dl em font form h1 h2 h3 h4 h5 h6 i ins kbd label mark ol"
                            + " pre q s samp section small span strong sub sup table tt u ul var")
                    .split(" "));
    private static final Set<String> OTHERS = Set.of("br dd dt hr img input li p td th tr".split(" "));

    private static final Pattern START = Pattern.compile(
            "(?is)<!--.*?(?:-->|\\z)|<(script|style)\\b.*?(?:</\\1|\\z)|<(/?)([a-z][a-z\\d]{0,9}+)(?=[\\s/<>]|\\z)");
    private static final Pattern DOUBLED_QUOTES = Pattern.compile("=''([^\\s'<>]++)''");
    private static final String TYPOGRAPHIC_QUOTES = "«»“”„‟‘’‚‹›「」＂″";

    private final String text;
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Deque<Integer>> open = new LinkedHashMap<>();

    private Markup(String text) {
        this.text = text;
    }

    /** What is broken, in a form that is equal for two texts with the same kinds of fault. */
    public static Set<String> subjectsIn(String text) {
        return faultsIn(text).stream().map(Fault::subject).collect(Collectors.toSet());
    }

    static List<Fault> faultsIn(String text) {
        return text.indexOf('<') < 0 ? List.of() : new Markup(withSingleApostrophes(text)).read();
    }

    /** MessageFormat's syntax has {@code href=''{0}''}. The offsets stay as they are. */
    private static String withSingleApostrophes(String text) {
        return DOUBLED_QUOTES.matcher(text).replaceAll("=' $1 '");
    }

    private List<Fault> read() {
        Matcher start = START.matcher(text);
        for (int at = 0; start.find(at); ) {
            String name = requireNonNullElse(start.group(3), "").toLowerCase(Locale.ROOT);
            boolean known = PAIRED.contains(name) || OTHERS.contains(name);
            at = known ? readAttributes(name, start.start(), start.end()) : start.end();
            if (PAIRED.contains(name)) {
                pair(name, start.start(), !start.group(2).isEmpty());
            }
        }
        open.forEach((name, starts) -> {
            if (!starts.isEmpty()) {
                faults.add(new Fault(starts.getLast(), name, "<" + name + "> is never closed. Add </" + name + ">."));
            }
        });
        return faults;
    }

    private void pair(String name, int at, boolean isEndTag) {
        Deque<Integer> starts = open.computeIfAbsent(name, same -> new ArrayDeque<>());
        if (!isEndTag) {
            starts.push(at);
        } else if (starts.poll() == null) {
            faults.add(new Fault(at, name, "</" + name + "> closes nothing. Add its start tag, or remove it."));
        }
    }

    /** Returns where the tag ends, or where reading should go on after a fault. */
    private int readAttributes(String name, int tagStart, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '<') {
            char c = text.charAt(at++);
            if (c == '>') {
                return at;
            }
            if (c == '"' || c == '\'') {
                return fault(
                        at,
                        "quote",
                        "a quote in the <" + name + "> tag has no partner. Put the attribute's value between two.");
            }
            if (c == '=') {
                int value = skipSpace(at);
                char first = value < text.length() ? text.charAt(value) : ' ';
                if (TYPOGRAPHIC_QUOTES.indexOf(first) >= 0) {
                    return fault(
                            value,
                            "typographic",
                            "an attribute of <" + name + "> has typographic quotes. Use \" on both sides.");
                }
                at = endOfValue(value, first);
                if (at < 0) {
                    return fault(
                            value,
                            "quote",
                            "a quote in the <" + name + "> tag is never closed. Add the second " + first + ".");
                }
            }
        }
        faults.add(new Fault(tagStart, "tag", "the tag <" + name + " has no >. Add it."));
        return at;
    }

    /** Negative if a quoted value runs into the next tag or the end. A value without quotes is read like a name. */
    private int endOfValue(int start, char quote) {
        if (quote != '"' && quote != '\'') {
            return start;
        }
        for (int at = start + 1; at < text.length() && text.charAt(at) != '<'; at++) {
            if (text.charAt(at) == quote) {
                return at + 1;
            }
        }
        return -1;
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < text.length() && Lines.isBlank(text, at, at + 1)) {
            at++;
        }
        return at;
    }

    private int fault(int at, String subject, String message) {
        faults.add(new Fault(at, subject, message));
        return at;
    }

    /** {@code subject} is the element that isn't paired, or else the kind of fault. */
    record Fault(int offset, String subject, String message) {}
}
