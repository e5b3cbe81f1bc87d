package io.github.textcat.internal.spring.location;

import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;

/** A URL whose reader gives up if the server is silent. An interrupt doesn't end a read from a socket. */
final class UrlWithTimeout extends UrlResource {

    private final int timeoutMillis;
    private @Nullable URLConnection lastConnection;

    private UrlWithTimeout(URL url, Duration timeout) {
        super(url);
        this.timeoutMillis = (int) timeout.toMillis();
    }

    /** Any other kind of resource is left as it is, since it has its own way to connect. */
    static Resource of(Resource resource, Duration timeout) {
        return resource.getClass() == UrlResource.class
                ? new UrlWithTimeout(((UrlResource) resource).getURL(), timeout)
                : resource;
    }

    @Override
    protected void customizeConnection(URLConnection connection) throws IOException {
        super.customizeConnection(connection);
        if (timeoutMillis > 0) {
            connection.setConnectTimeout(timeoutMillis);
            connection.setReadTimeout(timeoutMillis);
        }
        lastConnection = connection;
    }

    /** The length of the last response, or -1. The JDK doesn't report a body that ends before that. */
    long announcedLength() {
        return lastConnection == null ? -1 : lastConnection.getContentLengthLong();
    }
}
