package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.ValueFormats;
import io.github.textcat.internal.value.Values;
import java.text.ChoiceFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code {n,choice,0#none|1#one|1<{n} files}}.
 *
 * @param limits prints a number as the position of its branch
 */
record Choice(ChoiceFormat limits, Map<String, Template> branches) implements Placeholder.Printer {

    static Choice of(Branches reader) {
        StringJoiner pattern = new StringJoiner("|");
        Map<String, Template> byPosition = new LinkedHashMap<>();
        reader.limited().forEach((limit, branch) -> {
            pattern.add(limit + byPosition.size());
            byPosition.put(Integer.toString(byPosition.size()), branch);
        });
        Supplier<ChoiceFormat> limits = () -> new ChoiceFormat(pattern.toString());
        if (byPosition.isEmpty()
                || !ValueFormats.succeeds(limits)
                || limits.get().getLimits().length != byPosition.size()) {
            throw malformed();
        }
        return new Choice(limits.get(), byPosition);
    }

    static ValueException malformed() {
        return ValueException.malformed(
                "'choice' needs rising limits, each with # or <", "Write it as 0#none|1#one|1<many.");
    }

    @Override
    public boolean print(@Nullable Object value, Scope scope) {
        String position = limits.format(Values.requireNumber(value).doubleValue());
        requireNonNull(branches.get(position)).renderAsBranch(scope);
        return true;
    }
}
