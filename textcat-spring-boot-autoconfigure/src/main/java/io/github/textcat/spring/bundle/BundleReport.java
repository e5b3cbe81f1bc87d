package io.github.textcat.spring.bundle;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import java.util.ArrayList;
import java.util.List;

/** What the checks of some bundles found. */
public record BundleReport(List<TextCatalogException> errors, List<Problem> hints) {

    public BundleReport() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
