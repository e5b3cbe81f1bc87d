package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code {coupon,if,then{...} else{...}}}.
 *
 * @param blocks the branches that start on the next line, and so have their own indentation
 * @param indentation that of the placeholder, if it has a block. The other branch prints it
 */
record Condition(Map<String, Template> branches, Set<String> blocks, String indentation)
        implements Placeholder.Printer {

    private static final String THEN = "then";
    private static final String ELSE = "else";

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

    @Override
    public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
        String selector = Values.isTrue(value) ? THEN : ELSE;
        Template branch = branches.get(selector);
        scope.out().appendText(branch == null || blocks.contains(selector) ? "" : indentation);
        return branch != null && branch.print(arguments, scope);
    }
}
