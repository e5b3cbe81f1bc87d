package io.github.textcat.internal.file;

import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a text, by the format's newline rules. */
public final class Lines {

    private static final String LF_CR = "\n\r";

    private final String content;
    private final @Nullable String newline;
    private int start;
    private int end;
    private int next;
    private int number;

    public Lines(String content) {
        this.content = content;
        this.newline = newlineOf(content);
    }

    /** Converts line breaks. {@code from} is null if the file mixes different line breaks. */
    static String convert(String text, @Nullable String from, String to) {
        if (from == null) {
            return convert(text.replace("\r\n", "\n").replace('\r', '\n'), "\n", to);
        }
        return from.equals(to) ? text : text.replace(from, to);
    }

    private static @Nullable String newlineOf(String content) {
        if (content.indexOf('\r') < 0) {
            return "\n";
        }
        if (content.indexOf('\n') < 0) {
            return "\r";
        }
        if (onlyPairs(content, LF_CR)) {
            return LF_CR;
        }
        return onlyPairs(content, "\r\n") ? "\r\n" : null;
    }

    private static boolean onlyPairs(String content, String pair) {
        String rest = content.replace(pair, "");
        return rest.indexOf('\r') < 0 && rest.indexOf('\n') < 0;
    }

    /** Moves to the next line. A final line break does not start a new line. */
    public boolean advance() {
        if (next >= content.length()) {
            return false;
        }
        start = next;
        end = newline == null ? indexOfAnyBreak() : content.indexOf(newline.charAt(0), start);
        end = end < 0 ? content.length() : end;
        next = Math.min(content.length(), end + lengthOfBreak());
        number++;
        return true;
    }

    private int lengthOfBreak() {
        if (newline != null) {
            return newline.length();
        }
        return content.startsWith("\r\n", end) ? 2 : 1;
    }

    /** Only for mixed line breaks. At start-up, before it is compiled, a loop is much slower than indexOf. */
    private int indexOfAnyBreak() {
        int at = start;
        while (at < content.length() && content.charAt(at) != '\n' && content.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    /** The line break that the text uses, or null if the text mixes different line breaks. */
    @Nullable
    String newline() {
        return newline;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String line() {
        return content.substring(start, end);
    }

    /** Uses Unicode's White_Space property, which differs from {@link Character#isWhitespace}. */
    public static boolean isBlank(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (!(Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == '\u0085')) {
                return false;
            }
        }
        return true;
    }

    public static boolean isBlank(String text) {
        return isBlank(text, 0, text.length());
    }

    /** Skips invisible characters: spaces of any width, and format characters such as the byte-order mark. */
    public static int skipInvisible(String text, int start, int end) {
        int at = start;
        while (at < end
                && (text.charAt(at) == '\t'
                        || Character.isSpaceChar(text.charAt(at))
                        || Character.getType(text.charAt(at)) == Character.FORMAT)) {
            at++;
        }
        return at;
    }

    public int nextStart() {
        return next;
    }

    public int number() {
        return number;
    }
}
