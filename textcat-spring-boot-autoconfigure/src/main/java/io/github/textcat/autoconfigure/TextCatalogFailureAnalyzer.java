package io.github.textcat.autoconfigure;

import io.github.textcat.TextCatalogException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Turns a start-up failure into Boot's report, in place of a stack trace. */
final class TextCatalogFailureAnalyzer extends AbstractFailureAnalyzer<TextCatalogException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, TextCatalogException cause) {
        return new FailureAnalysis(cause.description(), cause.action(), cause);
    }
}
