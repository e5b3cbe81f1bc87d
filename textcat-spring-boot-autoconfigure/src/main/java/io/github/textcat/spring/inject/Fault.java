package io.github.textcat.spring.inject;

import io.github.textcat.TextCatalogException;
import io.github.textcat.check.Failures;
import java.util.Collection;

/** Why one place can't be filled. */
record Fault(String place, TextCatalogException cause) {

    Fault(Object place, String description, String action) {
        this(place.toString(), new TextCatalogException(description, action));
    }

    /** Throws one failure for them all, if there are any. */
    static void report(Collection<Fault> faults) {
        if (!faults.isEmpty()) {
            throw combine(faults);
        }
    }

    static TextCatalogException combine(Collection<Fault> faults) {
        return Failures.combine(faults.stream().map(Fault::placed).toList());
    }

    private TextCatalogException placed() {
        return new TextCatalogException(
                "@CatalogText on " + place + ":\n    " + cause.description(), cause.action(), cause);
    }
}
