package io.github.textcat.internal.file;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.wording.LocatedException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A catalog file can't be read or parsed. */
public final class UnreadableFileException extends LocatedException {

    private static final long serialVersionUID = 1L;

    private final String reason;

    UnreadableFileException(Origin origin, String reason, String action) {
        super(List.of(origin), origin + ": " + reason, action, null);
        this.reason = reason;
    }

    /** Creates an error about a whole file. Its origin is line 1, which the description leaves out. */
    UnreadableFileException(String source, String reason, String action, @Nullable Throwable cause) {
        super(List.of(new Origin(source, 1)), source + ": " + reason, action, cause);
        this.reason = reason;
    }

    public Problem asProblem() {
        return new Problem(origins().get(0), reason + " " + action());
    }
}
