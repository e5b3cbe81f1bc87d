package io.github.textcat.check;

import io.github.textcat.TextCatalogException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Joins failures into one report. */
public final class Failures {

    private Failures() {}

    /** Throws one failure for them all, if there are any. */
    public static void report(List<TextCatalogException> failures) {
        if (!failures.isEmpty()) {
            throw combine(failures);
        }
    }

    public static TextCatalogException combine(List<TextCatalogException> failures) {
        return new TextCatalogException(
                join(failures, TextCatalogException::description),
                join(failures, TextCatalogException::action),
                failures.get(0).getCause());
    }

    private static String join(List<TextCatalogException> failures, Function<TextCatalogException, String> part) {
        return failures.stream().map(part).distinct().collect(Collectors.joining("\n"));
    }
}
