package io.github.textcat.internal.template;

/** Finds the line breaks and the indentation in a text. */
final class LineBreaks {

    private LineBreaks() {}

    static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    /** Where the next line break starts, or else the end of the text. */
    static int nextBreak(String text, int from) {
        int at = from;
        while (at < text.length() && !isBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Where the line break at an offset ends. Without one, the same offset. {@code newline} is the text's own. */
    static int breakAfter(String text, int at, String newline) {
        if (text.startsWith(newline.length() == 2 ? newline : "\r\n", at)) {
            return at + 2;
        }
        return at < text.length() && isBreak(text.charAt(at)) ? at + 1 : at;
    }

    /** Where the line break that ends at an offset starts. Without one, the same offset. */
    static int breakBefore(CharSequence text, int end, int floor) {
        if (end == floor || !isBreak(text.charAt(end - 1))) {
            return end;
        }
        boolean pair = end - 1 > floor && isBreak(text.charAt(end - 2)) && text.charAt(end - 2) != text.charAt(end - 1);
        return pair ? end - 2 : end - 1;
    }

    /** Whether a text starts with a line break, after any spaces. */
    static boolean startsWithBreak(String text) {
        int first = blanksAfter(text, 0, text.length());
        return first < text.length() && isBreak(text.charAt(first));
    }

    /** Whether a text ends with a line break, before any spaces. */
    static boolean endsWithBreak(String text) {
        int end = blanksBefore(text, text.length(), 0);
        return end > 0 && isBreak(text.charAt(end - 1));
    }

    static int blanksBefore(CharSequence text, int end, int floor) {
        int at = end;
        while (at > floor && isBlank(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    static int blanksAfter(String text, int start, int ceiling) {
        int at = start;
        while (at < ceiling && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
