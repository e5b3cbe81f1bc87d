package io.github.textcat.internal.spring.location;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.UrlResource;

/** A URL that is read with one request, which gives up on a silent server and says why it failed. */
final class CheckedUrl extends UrlResource {

    private static final Pattern COMPRESSION = Pattern.compile("(?i)\\b(gzip|deflate|br|zstd|compress)\\b");

    private final @Nullable WebAddress web;
    private final int timeoutMillis;

    /** {@code url} lacks the secrets of {@code web}, which are added for the request. */
    CheckedUrl(URL url, @Nullable WebAddress web, Duration timeout) {
        super(url);
        this.web = web;
        this.timeoutMillis = (int) timeout.toMillis();
    }

    /** Reading will tell. Spring's own test hides the reason. */
    @Override
    public boolean isReadable() {
        return true;
    }

    byte[] readWith(CatalogReader reader) {
        try {
            URLConnection connection = connect();
            if (connection instanceof HttpURLConnection http && http.getResponseCode() != HttpURLConnection.HTTP_OK) {
                String reason = refusalOf(http);
                http.disconnect();
                throw new Unavailable(reason, null);
            }
            InputStream body = connection.getInputStream();
            byte[] bytes = reader.readBytes(() -> body);
            // JDK 17 doesn't report a body that ends early.
            if (bytes.length < connection.getContentLengthLong()) {
                throw new Unavailable("the connection ended after " + bytes.length + " bytes", null);
            }
            requireUncompressed(connection, bytes, reader.source());
            return bytes;
        } catch (UnreadableFileException e) {
            if (e.getCause() instanceof IOException broken) {
                throw new Unavailable("the download broke off: " + broken.getMessage(), broken);
            }
            throw e;
        } catch (IOException e) {
            throw new Unavailable("the connection failed with " + WebAddress.withoutSecrets(e.toString()), e);
        }
    }

    private URLConnection connect() throws IOException {
        // Spring would take a /../ in the query for a part of the path.
        URL url = web == null ? getURL() : new URL(getURL() + web.query().replace(" ", "%20"));
        URLConnection connection = url.openConnection();
        customizeConnection(connection);
        if (web != null && !web.userInfo().isEmpty()) {
            connection.setRequestProperty("Authorization", web.basicAuthorization());
        }
        connection.setRequestProperty("Accept-Encoding", "identity");
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        return connection;
    }

    /** The JDK follows no redirect to another protocol, and none with the status 308. */
    private static String refusalOf(HttpURLConnection http) throws IOException {
        String status = "the server answered with the status " + http.getResponseCode();
        String target = http.getHeaderField("Location");
        return target == null
                ? status
                : status + ", a redirect to '"
                        + WebAddress.withoutSecrets(target).replaceFirst("\\?.*", "") + "' that isn't followed";
    }

    private static void requireUncompressed(URLConnection connection, byte[] body, String source) {
        Matcher declared = COMPRESSION.matcher(requireNonNullElse(connection.getContentEncoding(), ""));
        boolean isDeclared = declared.find();
        if (isDeclared || (body.length > 1 && body[0] == 0x1F && body[1] == (byte) 0x8B)) {
            throw new TextCatalogException(
                    source + ": The server sent the file compressed with " + (isDeclared ? declared.group() : "gzip")
                            + ".",
                    "Store it on the server without compression.");
        }
    }

    /** The server didn't send the file. */
    static final class Unavailable extends RuntimeException {

        private static final long serialVersionUID = 1L;

        final String reason;

        Unavailable(String reason, @Nullable IOException cause) {
            super(reason, cause);
            this.reason = reason;
        }
    }
}
