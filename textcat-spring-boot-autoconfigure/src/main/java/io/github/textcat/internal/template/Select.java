package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {role,select,admin{...} other{...}}}. An enum selects by its name, and anything else as it prints. */
record Select(Map<String, Template> branches, Template other) implements Placeholder.Printer {

    static Select of(Branches reader) {
        Map<String, Template> branches = reader.keyed(false);
        return new Select(branches, requireNonNull(branches.get(Branches.OTHER)));
    }

    @Override
    public void print(@Nullable Object value, Arguments arguments, RenderedText out) {
        Template branch = branches.get(selectorOf(value));
        Object inside = Values.unwrap(value);
        branch = branch != null ? branch : inside == value ? other : branches.getOrDefault(selectorOf(inside), other);
        branch.render(arguments, out, "");
    }

    private static String selectorOf(@Nullable Object value) {
        return value instanceof Enum<?> constant ? constant.name() : String.valueOf(value);
    }
}
