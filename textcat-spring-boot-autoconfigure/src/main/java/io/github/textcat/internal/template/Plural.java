package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.IcuCounter;
import io.github.textcat.internal.value.Libraries;
import io.github.textcat.internal.value.PerLocale;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {n,plural,=0{...} one{# item} other{# items}}}, and {@code selectordinal}. */
final class Plural implements Placeholder.Printer {

    private static final Set<String> CATEGORIES = Set.of("zero", "one", "two", "few", "many", "other");
    private static final Set<String> ENGLISH_CARDINALS = Set.of("one", "other");
    private static final Set<String> ENGLISH_ORDINALS = Set.of("one", "two", "few", "other");

    private final Cases cases;
    private final PerLocale<IcuCounter> counter;

    private Plural(Cases cases, boolean ordinal, Locale language) {

        this.cases = cases;
        // Text of unknown language counts as English, unless its branches show that it isn't.
        boolean english = (ordinal ? ENGLISH_ORDINALS : ENGLISH_CARDINALS)
                .containsAll(cases.byCategory().keySet());
        boolean known = !language.getLanguage().isEmpty();
        this.counter = PerLocale.shared(
                "plural " + language + " " + english + " " + ordinal,
                requested ->
                        new IcuCounter(known ? language : english ? Locale.ENGLISH : requested, requested, ordinal));
    }

    static Placeholder.Printer of(Key key, Branches reader, boolean ordinal, Locale language) {
        Plural plural = new Plural(Cases.of(reader), ordinal, language);
        return Libraries.ICU
                ? plural
                : new Placeholder.Broken(PlaceholderException.needsIcu(key, "plural rules"), plural.branches());
    }

    @Override
    public Map<String, Template> branches() {
        Map<String, Template> branches = new LinkedHashMap<>(cases.byCategory());
        cases.byValue().forEach((value, branch) -> branches.put("=" + value, branch));
        return branches;
    }

    @Override
    public String print(@Nullable Object value, Arguments arguments) {
        Number number = Values.requireNumber(value);
        IcuCounter.Count count = counter.get(arguments.locale())
                .count(cases.offset() == 0 ? number : (Number) (number.doubleValue() - cases.offset()));
        // Adding 0.0 turns -0.0 into 0.0.
        Template branch = cases.byValue().get(number.doubleValue() + 0.0);
        if (branch == null) {
            branch = cases.byCategory()
                    .getOrDefault(count.category(), cases.byCategory().get(Branches.OTHER));
        }
        return requireNonNull(branch).render(arguments, count.printed());
    }

    record Cases(double offset, Map<Double, Template> byValue, Map<String, Template> byCategory) {

        static Cases of(Branches reader) {
            Cases cases = new Cases(number(reader.offset()), new HashMap<>(), new HashMap<>());
            reader.keyed(true).forEach((selector, branch) -> {
                if (selector.startsWith("=")) {
                    cases.byValue.putIfAbsent(number(selector.substring(1)), branch);
                } else if (CATEGORIES.contains(selector)) {
                    cases.byCategory.put(selector, branch);
                } else {
                    throw ValueException.malformed(
                            "'" + Quotes.shorten(selector) + "' is no plural category",
                            "Use zero, one, two, few, many, other, or an exact value such as =0.");
                }
            });
            return cases;
        }

        private static double number(String written) {
            try {
                return Double.parseDouble(written) + 0.0;
            } catch (NumberFormatException e) {
                throw ValueException.malformed(
                        "a number must follow = and offset:", "Write, say, =0{...} or offset:1.");
            }
        }
    }
}
