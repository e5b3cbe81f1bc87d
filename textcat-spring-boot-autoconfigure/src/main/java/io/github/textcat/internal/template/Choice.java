package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.text.ChoiceFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {n,choice,0#none|1#one|1<{n} files}}. The limits are the JDK's; the branches are templates. */
record Choice(List<Double> limits, List<Template> choices) implements Placeholder.Printer {

    static Choice of(Branches reader) {
        List<String> written = new ArrayList<>();
        List<Template> choices = reader.limited(written);
        double[] limits;
        try {
            limits = new ChoiceFormat(String.join("x|", written) + "x").getLimits();
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
        if (choices.isEmpty() || limits.length != choices.size()) {
            throw malformed();
        }
        return new Choice(Arrays.stream(limits).boxed().toList(), choices);
    }

    static ValueException malformed() {
        return ValueException.malformed(
                "'choice' needs rising limits, each with # or <", "Write it as 0#none|1#one|1<many.");
    }

    @Override
    public Map<String, Template> branches() {
        Map<String, Template> byPosition = new LinkedHashMap<>();
        choices.forEach(branch -> byPosition.put(Integer.toString(byPosition.size()), branch));
        return byPosition;
    }

    @Override
    public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
        double number = Values.requireNumber(value).doubleValue();
        int chosen = 0;
        while (chosen + 1 < limits.size() && number >= limits.get(chosen + 1)) {
            chosen++;
        }
        choices.get(chosen).print(arguments, scope);
        return true;
    }
}
