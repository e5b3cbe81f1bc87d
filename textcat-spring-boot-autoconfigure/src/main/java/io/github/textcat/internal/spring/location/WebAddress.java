package io.github.textcat.internal.spring.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An {@code http:} or {@code https:} address, split so that its secrets reach only the request.
 *
 * @param plain the address without the other two parts
 * @param userInfo what stands before the {@code @}, or empty
 * @param query with its {@code ?}, or empty
 */
record WebAddress(String written, String plain, String userInfo, String query) {

    // The second form has a password with a /, ? or # in it, which shows because no port follows the colon.
    private static final String USER_INFO = "[^/?#]*|[^/?#:\\[]*+:(?!\\d*+[/?#])[^@]*+";
    private static final Pattern PARTS = Pattern.compile("(?is)(https?://)(?:(" + USER_INFO + ")@)?([^?]*+)(.*)");
    private static final Pattern ANY_USER_INFO = Pattern.compile("(?<=//|https?:/)(?:" + USER_INFO + ")@");
    private static final Pattern CUT_OFF = Pattern.compile("(?i)(https?://[^/?#:@\\[]*+:)(?!\\d*+(?:[?#]|$))[^/@]*+$");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    /** Null for an address of any other kind. */
    static @Nullable WebAddress parse(String address) {
        Matcher parts = PARTS.matcher(address);
        return parts.matches()
                ? new WebAddress(
                        address,
                        parts.group(1) + parts.group(3),
                        requireNonNullElse(parts.group(2), ""),
                        parts.group(4))
                : null;
    }

    /** An address of any kind as a message may show it. With another prefix, a {@code ?} may be a wildcard. */
    static String withoutSecrets(String address) {
        return ANY_USER_INFO
                .matcher(CUT_OFF.matcher(address).replaceFirst("$1..."))
                .replaceFirst("")
                .replaceFirst("(?is)(https?://[^?]*+)\\?.*|\\?[\\w-]+=.*", "$1");
    }

    /** Whether it ends in the middle of a password, as when a list of locations is split at a comma there. */
    boolean isCutOff() {
        return CUT_OFF.matcher(written).matches();
    }

    /** The header of RFC 7617. Spring's isn't decoded, and is in URL-safe Base64. */
    String basicAuthorization() {
        String pair = userInfo.contains(":") ? userInfo : userInfo + ":";
        // One character for each byte, since an escape stands for a byte.
        String bytes = ESCAPE.matcher(new String(pair.getBytes(UTF_8), ISO_8859_1))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return "Basic " + Base64.getEncoder().encodeToString(bytes.getBytes(ISO_8859_1));
    }

    @Override
    public String toString() {
        return plain;
    }
}
