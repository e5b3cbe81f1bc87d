package io.github.textcat.internal.template;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of a placeholder: all of {@code {name}}, or {@code {name,type}} up to the comma or brace after the type.
 *
 * @param end the offset of the comma or closing brace
 */
record PlaceholderHead(String name, PlaceholderType type, int end) {

    private static final int MOST_DIGITS = 9;
    private static final Pattern CONDITION_BRANCH = Pattern.compile(",?\\s*+(?:then|else)\\s*+\\{");

    /** Reads the head at an opening brace, or returns null if that brace is text. */
    static @Nullable PlaceholderHead at(String text, int open) {
        int nameStart = skipSpace(text, open + 1);
        int nameEnd = nameEnd(text, nameStart);
        String name = text.substring(nameStart, nameEnd);
        boolean padded = nameStart > open + 1;
        if (is(text, nameEnd, '}')) {
            return padded ? null : new PlaceholderHead(name, PlaceholderType.PLAIN, nameEnd);
        }
        int comma = skipSpace(text, nameEnd);
        if (nameEnd == nameStart || !is(text, comma, ',')) {
            return null;
        }
        int typeStart = skipSpace(text, comma + 1);
        int typeEnd = nameEnd(text, typeStart);
        PlaceholderType type = PlaceholderType.of(text.substring(typeStart, typeEnd));
        if (type == null) {
            return null;
        }
        int end = skipSpace(text, typeEnd);
        boolean styled = is(text, end, ',');
        // Only ICU's long forms may be padded, so that code such as { date, time } is text.
        boolean known = !padded || (type.hasBranches() && styled);
        return known && endsType(type, text, end) ? new PlaceholderHead(name, type, end) : null;
    }

    /** Whether what follows a type's name belongs to a placeholder. Otherwise the braces are text, as in {a, url, b}. */
    private static boolean endsType(PlaceholderType type, String text, int at) {
        if (type == PlaceholderType.IF) {
            return CONDITION_BRANCH.matcher(text).region(at, text.length()).lookingAt();
        }
        return is(text, at, '}')
                || (is(text, at, ',') && type.takesAStyle())
                || (type.hasBranches() && startsBranch(text, at));
    }

    /** A branch straight after the type means a forgotten comma. Any other word there means that the braces are text. */
    private static boolean startsBranch(String text, int at) {
        int start = is(text, at, '=') ? at + 1 : at;
        int end = nameEnd(text, start);
        return end > start && is(text, skipSpace(text, end), '{');
    }

    /** Whether a word is a name, path or number, and nothing more. */
    static boolean isKey(String word) {
        return !word.isEmpty() && nameEnd(word, 0) == word.length();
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
