package io.github.textcat.spring.inject;

import io.github.textcat.TextCatalogException;
import java.util.Collection;
import java.util.stream.Collectors;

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
        String description = faults.stream()
                .map(fault -> "@CatalogText on " + fault.place() + ":\n    "
                        + fault.cause().description())
                .distinct()
                .collect(Collectors.joining("\n"));
        String action =
                faults.stream().map(fault -> fault.cause().action()).distinct().collect(Collectors.joining("\n"));
        return new TextCatalogException(
                description, action, faults.iterator().next().cause());
    }
}
