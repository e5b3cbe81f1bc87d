package io.github.textcat.internal.spring.location;

import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;

/** A URL that is read with one request, which gives up on a silent server and says why it failed. */
final class CheckedUrl extends UrlResource {

    private final int timeoutMillis;

    private CheckedUrl(URL url, Duration timeout) {
        super(url);
        this.timeoutMillis = (int) timeout.toMillis();
    }

    /** Any other kind of resource is left as it is, since it has its own way to connect. */
    static Resource of(Resource resource, Duration timeout) {
        return resource.getClass() == UrlResource.class
                ? new CheckedUrl(((UrlResource) resource).getURL(), timeout)
                : resource;
    }

    /** Reading will tell. Spring's own test hides the reason. */
    @Override
    public boolean isReadable() {
        return true;
    }

    byte[] readWith(CatalogReader reader) {
        try {
            URLConnection connection = getURL().openConnection();
            customizeConnection(connection);
            connection.setConnectTimeout(timeoutMillis);
            connection.setReadTimeout(timeoutMillis);
            if (connection instanceof HttpURLConnection http && http.getResponseCode() != HttpURLConnection.HTTP_OK) {
                int status = http.getResponseCode();
                http.disconnect();
                throw new Unavailable("the server answered with the status " + status, null);
            }
            InputStream body = connection.getInputStream();
            byte[] bytes = reader.readBytes(() -> body);
            // JDK 17 doesn't report a body that ends early.
            if (bytes.length < connection.getContentLengthLong()) {
                throw new Unavailable("the connection ended after " + bytes.length + " bytes", null);
            }
            return bytes;
        } catch (UnreadableFileException e) {
            if (e.getCause() instanceof IOException broken) {
                throw new Unavailable("the download broke off: " + broken.getMessage(), broken);
            }
            throw e;
        } catch (IOException e) {
            throw new Unavailable("the connection failed with a " + e.getClass().getSimpleName(), e);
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
