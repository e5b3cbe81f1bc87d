package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {role,select,admin{...} other{...}}}. An enum selects by its name, and anything else as it prints. */
record Select(Map<String, Template> branches) implements Placeholder.Printer {

    @Override
    public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
        Template other = requireNonNull(branches.get(Branches.OTHER));
        Template inOptional = branches.getOrDefault(Values.nameOf(Values.unwrap(value)), other);
        branches.getOrDefault(Values.nameOf(value), inOptional).print(arguments, scope);
        return true;
    }
}
