package io.github.textcat.internal.template;

/** Finds the line breaks and the indentation in a text. */
final class LineBreaks {

    private LineBreaks() {}

    static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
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
