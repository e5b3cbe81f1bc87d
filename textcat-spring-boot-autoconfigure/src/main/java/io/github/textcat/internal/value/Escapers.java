package io.github.textcat.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Escapes text for HTML, a URL, JSON or XML. Spring's escapers are in spring-web, which may not be on the classpath. */
public final class Escapers {

    public static final UnaryOperator<String> HTML = Escapers::html;

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Escapers() {}

    /** Escapes for an element's text or a quoted attribute. */
    private static String html(String text) {
        String content = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return content.replace("\"", "&quot;").replace("'", "&#39;");
    }

    /** Whether an escaper could change the end of a text. Most values have nothing to escape, and then needn't be copied. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean mayChange(UnaryOperator<String> escaper, TextBuffer text, int start) {
        if (escaper != HTML) {
            return true;
        }
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '>' && (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'')) {
                return true;
            }
        }
        return false;
    }

    /** Puts {@code <br>} before each line break. The break stays, since mail limits the length of a line. */
    public static String withBrTags(String html) {
        return LINE_BREAK.matcher(html).replaceAll("<br>$0");
    }

    /** Percent-encodes for a query value or a path segment. In a path, the + that a form uses for a space would be a plus. */
    public static String url(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    /** Escapes for an element's text or a quoted attribute. What XML 1.0 can't hold, even as a reference, becomes U+FFFD. */
    public static String xml(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&apos;");
                default -> escaped.appendCodePoint(isAllowedInXml(c) ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowedInXml(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        return c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }

    /** Escapes for the inside of a JSON string. */
    public static String json(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            int shortForm = "\"\\\b\f\n\r\t".indexOf(c);
            if (shortForm >= 0) {
                escaped.append('\\').append("\"\\bfnrt".charAt(shortForm));
            } else if (c < ' ' || c == 0x2028 || c == 0x2029 || Character.getType(c) == Character.SURROGATE) {
                // Older JavaScript ends a line at U+2028 and U+2029, and UTF-8 can't hold half a surrogate pair.
                escaped.append("\\u").append(HEX.toHexDigits((char) c));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
