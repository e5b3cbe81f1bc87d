package io.github.textcat.template;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The start of a placeholder: all of {@code {name}}, or {@code {name,type}} up to the comma or brace after the type.
 *
 * @param type in lower case, or empty
 * @param end the offset of the comma or closing brace
 */
public record PlaceholderHead(String name, String type, int end) {

    private static final int MOST_DIGITS = 9;
    private static final Set<String> FORMATS = Set.of("number", "date", "time", "currency", "list");
    private static final Set<String> BRANCHING = Set.of("choice", "plural", "selectordinal", "select", "each");
    private static final Set<String> OPTIONAL = Set.of("currency", "list", "each");

    /** Reads the head at an opening brace, or returns null if that brace is text. */
    static @Nullable PlaceholderHead at(String text, int open) {
        int nameStart = skipSpace(text, open + 1);
        int nameEnd = nameEnd(text, nameStart);
        boolean padded = nameStart > open + 1;
        if (is(text, nameEnd, '}')) {
            return padded ? null : new PlaceholderHead(text.substring(nameStart, nameEnd), "", nameEnd);
        }
        int comma = skipSpace(text, nameEnd);
        if (nameEnd == nameStart || !is(text, comma, ',')) {
            return null;
        }
        int typeStart = skipSpace(text, comma + 1);
        int typeEnd = nameEnd(text, typeStart);
        String type = text.substring(typeStart, typeEnd).toLowerCase(Locale.ROOT);
        int end = skipSpace(text, typeEnd);
        boolean styled = is(text, end, ',');
        // Only ICU's long forms may be padded, so that code such as { date, time } is text.
        boolean known = BRANCHING.contains(type) ? styled || !padded : FORMATS.contains(type) && !padded;
        boolean ended = styled || is(text, end, '}') || (BRANCHING.contains(type) && startsBranch(text, end));
        return known && ended ? new PlaceholderHead(text.substring(nameStart, nameEnd), type, end) : null;
    }

    /** A branch straight after the type shows a forgotten comma, where other words show that the braces are text. */
    private static boolean startsBranch(String text, int at) {
        int start = is(text, at, '=') ? at + 1 : at;
        int end = nameEnd(text, start);
        return end > start && is(text, skipSpace(text, end), '{');
    }

    public static List<String> types() {
        return Stream.concat(FORMATS.stream(), BRANCHING.stream()).sorted().toList();
    }

    /** Whether its type applies only if the call gives its argument, since older text may have such braces as text. */
    boolean isOptional() {
        return OPTIONAL.contains(type);
    }

    /** Whether a word is a name, path or number, and nothing more. */
    static boolean isKey(String word) {
        return !word.isEmpty() && nameEnd(word, 0) == word.length();
    }

    boolean isBranching() {
        return BRANCHING.contains(type);
    }

    static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static boolean is(String text, int at, char c) {
        return at < text.length() && text.charAt(at) == c;
    }

    static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int nameEnd(String text, int start) {
        int at = start;
        if (isDigit(text, at)) {
            while (isDigit(text, at) && at - start < MOST_DIGITS) {
                at++;
            }
            return at;
        }
        while (at < text.length()) {
            int c = text.codePointAt(at);
            boolean inside = at > start && (c == '.' || c == '-' || Character.isUnicodeIdentifierPart(c));
            if (!(inside || c == '_' || Character.isLetter(c))) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }
}
