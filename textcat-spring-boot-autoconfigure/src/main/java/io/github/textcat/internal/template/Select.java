package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {role,select,admin{...} other{...}}}. An enum selects by its name, and anything else as it prints. */
record Select(Map<String, Template> branches, Template other) implements Placeholder.Printer {

    Select(Map<String, Template> branches) {
        this(branches, requireNonNull(branches.get(Branches.OTHER)));
    }

    @Override
    public boolean print(@Nullable Object value, Scope scope) {
        Template branch = branches.get(Values.nameOf(value));
        if (branch == null) {
            branch = branches.getOrDefault(Values.nameOf(Values.unwrap(value)), other);
        }
        branch.renderAsBranch(scope);
        return true;
    }
}
