package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.IcuCounter;
import io.github.textcat.internal.value.Libraries;
import io.github.textcat.internal.value.PerLocale;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code {n,plural,=0{...} one{# item} other{# items}}}, and {@code selectordinal}. */
final class Plural implements Placeholder.Printer {

    private static final Set<String> CATEGORIES = Set.of("zero", "one", "two", "few", "many", "other");

    private final boolean ordinal;
    private final double offset;
    private final Map<String, Template> branches;
    private final Template other;
    private final Map<Double, Template> byValue = new HashMap<>();
    private final PerLocale<IcuCounter> counter;
    private final Placeholder.@Nullable Printer numberPrinter;

    private Plural(Key key, Branches reader, CompiledText.Source source) {
        this.ordinal = key.type() == PlaceholderType.SELECTORDINAL;
        this.offset = number(reader.offset());
        this.branches = reader.keyed(true);
        branches.forEach((selector, branch) -> {
            if (selector.startsWith("=")) {
                byValue.putIfAbsent(number(selector.substring(1)), branch);
            } else if (!CATEGORIES.contains(selector)) {
                throw ValueException.malformed(
                        "'" + Quotes.shorten(selector) + "' is not a plural category",
                        "Use zero, one, two, few, many, other, or an exact value such as =0.");
            }
        });
        this.other = requireNonNull(branches.get(Branches.OTHER));
        this.numberPrinter = printerOf(key, other);
        Set<String> forms = new TreeSet<>(branches.keySet());
        forms.retainAll(CATEGORIES);
        this.counter = counterFor(source.language(), source.languageAssumed(), forms, ordinal);
    }

    /** An assumed language that lacks one of the forms can't be the text's. The reader's is then the best guess. */
    private static PerLocale<IcuCounter> counterFor(
            Locale language, boolean assumed, Set<String> forms, boolean ordinal) {
        Locale first = language.getLanguage().isEmpty() ? Locale.ENGLISH : language;
        String style = first + " " + ordinal + (assumed ? " " + forms : "");
        return PerLocale.shared("plural", style, requested -> {
            Locale rules = Stream.of(first, requested, Locale.ENGLISH)
                    .filter(guess ->
                            !assumed || IcuCounter.formsOf(guess, ordinal).containsAll(forms))
                    .findFirst()
                    .orElse(requested);
            return new IcuCounter(rules, requested, ordinal);
        });
    }

    static Placeholder.Printer of(Key key, Branches reader, CompiledText.Source source) {
        Plural plural = new Plural(key, reader, source);
        return Libraries.ICU
                ? plural
                : new Placeholder.Broken(PlaceholderException.needsIcu(key, "plural rules"), plural.branches);
    }

    /** As in ICU, the first placeholder that prints the number in the other branch decides its digits. Null if that is a # or prints like one. */
    private static Placeholder.@Nullable Printer printerOf(Key key, Template other) {
        for (Placeholder placeholder : other.placeholders()) {
            if (placeholder instanceof Placeholder.Count) {
                return null;
            }
            if (placeholder instanceof Placeholder.Keyed keyed
                    && keyed.key().name().equals(key.name())
                    && keyed.key().index() == key.index()
                    && !keyed.key().type().hasBranches()) {
                return keyed.key().type().printsAsItIs() && !key.isNamed() ? null : keyed.printer();
            }
        }
        return null;
    }

    /** The categories that a language needs for everyday whole numbers, and that no branch covers. */
    List<String> missingForms(Locale language) {
        List<String> missing = new ArrayList<>();
        IcuCounter.everydayNumbers(language, ordinal).forEach((category, numbers) -> {
            if (!branches.containsKey(category)
                    && !numbers.stream().allMatch(number -> byValue.containsKey(number + offset))) {
                missing.add(category);
            }
        });
        return missing;
    }

    private static double number(String written) {
        try {
            return Double.parseDouble(written) + 0.0;
        } catch (NumberFormatException e) {
            throw ValueException.malformed("a number must follow = and offset:", "Write it as in =0{...} or offset:1.");
        }
    }

    @Override
    public Map<String, Template> branches() {
        return branches;
    }

    @Override
    public boolean print(@Nullable Object value, Scope scope) {
        Number number = ordinal ? Values.requireNumber(value) : Values.countOf(value);
        Number counted = offset == 0 ? number : (Number) (number.doubleValue() - offset);
        IcuCounter rules = counter.get(scope.locale());
        IcuCounter.Count count = rules.count(counted);
        String category =
                numberPrinter == null ? count.category() : rules.categoryOf(numberPrinter.asPrinted(counted, scope));
        String outerCount = scope.count;
        scope.count = count.printed();
        branchFor(number, category).renderAsBranch(scope);
        scope.count = outerCount;
        return true;
    }

    private Template branchFor(Number number, String category) {
        // Adding 0.0 turns -0.0 into 0.0.
        Template exact = byValue.isEmpty() ? null : byValue.get(number.doubleValue() + 0.0);
        return exact != null ? exact : branches.getOrDefault(category, other);
    }
}
