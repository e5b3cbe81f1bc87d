package io.github.textcat.internal.file;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import org.jspecify.annotations.Nullable;

/** A catalog file can't be read or parsed. */
public final class UnreadableFileException extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    /** The same mistake in the form that the check command prints. */
    public final transient Problem problem;

    UnreadableFileException(Origin origin, String reason, String action) {
        super(origin + ": " + reason, action);
        this.problem = new Problem(origin, reason + " " + action);
    }

    /** Creates an error about a whole file. Its origin is line 1, which the description leaves out. */
    UnreadableFileException(String source, String reason, String action, @Nullable Throwable cause) {
        super(source + ": " + reason, action, cause);
        this.problem = new Problem(new Origin(source, 1), reason + " " + action);
    }
}
