package io.github.textcat.internal.wording;

import io.github.textcat.Origin;
import io.github.textcat.TextCatalogException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error that keeps its places as data, so that no code has to find them in the message. */
public class LocatedException extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    private final transient List<Origin> origins;

    public LocatedException(List<Origin> origins, String description, String action, @Nullable Throwable cause) {
        super(description, action, cause);
        this.origins = origins;
    }

    public List<Origin> origins() {
        return origins;
    }

    /** The same error as the API's own type, so that an application's stack trace names no internal class. */
    public TextCatalogException asApiType() {
        return new TextCatalogException(description(), action(), getCause());
    }
}
