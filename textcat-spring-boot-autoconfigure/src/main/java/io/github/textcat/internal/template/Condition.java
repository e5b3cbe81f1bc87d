package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {coupon,if,then{...} else{...}}}. */
final class Condition implements Placeholder.Printer {
    private static final String THEN = "then";
    private static final String ELSE = "else";

    private final Map<String, Template> branches;
    private final String indentation;
    private final @Nullable Outcome ifTrue;
    private final @Nullable Outcome ifFalse;

    /** Blocks are the branches that start on the next line, and so have their own indentation. */
    private Condition(Map<String, Template> branches, Set<String> blocks, String indentation) {
        this.branches = branches;
        this.indentation = indentation;
        this.ifTrue = outcome(THEN, blocks);
        this.ifFalse = outcome(ELSE, blocks);
    }

    static Condition of(Branches reader) {
        Map<String, Span> spans = reader.spans("then{...} else{...}");
        if (!Set.of(THEN, ELSE).containsAll(spans.keySet())) {
            throw ValueException.malformed(
                    "'if' can only have the branches then{...} and else{...}",
                    "Rename or remove that branch, and put no comma between branches.");
        }
        Set<String> blocks = new HashSet<>();
        spans.replaceAll((selector, span) -> {
            Span trimmed = reader.trim(span);
            if (trimmed.start() > span.start()) {
                blocks.add(selector);
            }
            return trimmed;
        });
        return new Condition(
                reader.compiler.branches(spans, false), blocks, blocks.isEmpty() ? "" : reader.indentation());
    }

    private @Nullable Outcome outcome(String selector, Set<String> blocks) {
        Template branch = branches.get(selector);
        return branch == null ? null : new Outcome(blocks.contains(selector) ? "" : indentation, branch);
    }

    /** That of the placeholder, if it has a block. Only a branch that is no block prints it. */
    String indentation() {
        return indentation;
    }

    @Override
    public Map<String, Template> branches() {
        return branches;
    }

    @Override
    public boolean print(@Nullable Object value, Scope scope) {
        Outcome outcome = Values.isTrue(value) ? ifTrue : ifFalse;
        if (outcome == null) {
            return false;
        }
        scope.out.appendText(outcome.indentation());
        return outcome.branch().renderAsBranch(scope);
    }

    private record Outcome(String indentation, Template branch) {}
}
