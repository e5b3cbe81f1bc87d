package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code {coupon,if,then{...} else{...}}}.
 *
 * @param isBlock whether its first branch starts on the next line
 */
record Condition(Map<String, Template> branches, boolean isBlock) implements Placeholder.Printer {

    private static final String THEN = "then";
    private static final String ELSE = "else";

    static Condition of(Branches reader) {
        Map<String, Span> spans = reader.spans("then{...} else{...}");
        if (!Set.of(THEN, ELSE).containsAll(spans.keySet())) {
            throw ValueException.malformed(
                    "'if' can only have the branches then{...} and else{...}",
                    "Rename or remove that branch, and put no comma between branches.");
        }
        int opening = spans.values().iterator().next().start();
        spans.replaceAll((selector, span) -> reader.trim(span));
        return new Condition(
                reader.compile(spans, false), spans.values().iterator().next().start() > opening);
    }

    @Override
    public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
        Template branch = branches.get(Values.isTrue(value) ? THEN : ELSE);
        return branch != null && branch.print(arguments, scope);
    }
}
