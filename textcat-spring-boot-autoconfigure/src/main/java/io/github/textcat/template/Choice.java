package io.github.textcat.template;

import java.text.ChoiceFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {n,choice,0#none|1#one|1<{n} files}}. The limits are the JDK's; the branches are templates. */
final class Choice implements Placeholder.Printer {

    private final Key key;
    private final double[] limits;
    private final List<Template> branches;

    private Choice(Key key, double[] limits, List<Template> branches) {
        this.key = key;
        this.limits = limits;
        this.branches = branches;
    }

    static Choice of(Key key, Branches reader) {
        List<String> written = new ArrayList<>();
        List<Template> branches = reader.limited(written);
        double[] limits;
        try {
            limits = new ChoiceFormat(String.join("x|", written) + "x").getLimits();
        } catch (IllegalArgumentException e) {
            throw malformed(key);
        }
        if (branches.isEmpty() || limits.length != branches.size()) {
            throw malformed(key);
        }
        return new Choice(key, limits, branches);
    }

    static PlaceholderException malformed(Key key) {
        return PlaceholderException.malformed(
                key, "its choice needs rising limits, each with # or <", "Write it as 0#none|1#one|1<many.");
    }

    @Override
    public Map<String, Template> branches() {
        Map<String, Template> byLimit = new LinkedHashMap<>();
        branches.forEach(branch -> byLimit.put(Integer.toString(byLimit.size()), branch));
        return byLimit;
    }

    @Override
    public String print(@Nullable Object value, Arguments arguments) {
        if (!(value instanceof Number number)) {
            throw PlaceholderException.unsuitable(key, "a number", value);
        }
        int chosen = 0;
        while (chosen + 1 < limits.length && number.doubleValue() >= limits[chosen + 1]) {
            chosen++;
        }
        return branches.get(chosen).render(arguments);
    }
}
