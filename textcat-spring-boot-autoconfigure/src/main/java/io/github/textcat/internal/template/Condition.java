package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {coupon,if,then{...} else{...}}}. */
record Condition(Map<String, Template> branches) implements Placeholder.Printer {

    private static final String THEN = "then";
    private static final String ELSE = "else";

    static Condition of(Branches reader) {
        Map<String, Branches.Span> spans = reader.spans("then{...} else{...}");
        if (!Set.of(THEN, ELSE).containsAll(spans.keySet())) {
            throw ValueException.malformed(
                    "'if' can only have the branches then{...} and else{...}",
                    "Rename or remove that branch, and put no comma between branches.");
        }
        spans.replaceAll((selector, span) -> reader.compiler.trim(span));
        return new Condition(reader.compile(spans, false));
    }

    @Override
    public void print(@Nullable Object value, Arguments arguments, RenderedText out) {
        Template branch = branches.get(Values.isTrue(value) ? THEN : ELSE);
        if (branch != null) {
            branch.render(arguments, out, "");
        }
    }
}
