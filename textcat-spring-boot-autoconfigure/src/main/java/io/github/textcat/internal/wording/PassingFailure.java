package io.github.textcat.internal.wording;

import io.github.textcat.TextCatalogException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A failure that may pass with no edit to the text, so that the reload is worth trying again. */
public final class PassingFailure extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    public PassingFailure(String description, String action, @Nullable Throwable cause) {
        super(description, action, cause);
    }

    /** Whether an exception is one of these, or reports one from the file system. */
    public static boolean isOne(TextCatalogException failure) {
        return failure instanceof PassingFailure || failure.getCause() instanceof IOException;
    }
}
