package io.github.textcat.internal.value;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.PluralRules;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a count and finds its plural category. Safe across threads. */
public final class IcuCounter {

    private final PluralRules rules;
    private final LocalizedNumberFormatter formatter;
    // Most counts are small, and ICU is slow to print one. A race at worst prints one twice.
    private final @Nullable Count[] small = new Count[128];

    public IcuCounter(Locale language, Locale requested, boolean ordinal) {
        this.rules = rulesOf(language, ordinal);
        // As ICU's MessageFormat prints a #.
        this.formatter = withJdkDigits(NumberFormatter.withLocale(requested), requested)
                .precision(Precision.maxFraction(3))
                .grouping(NumberFormatter.GroupingStrategy.ON_ALIGNED);
    }

    private static PluralRules rulesOf(Locale language, boolean ordinal) {
        return PluralRules.forLocale(
                language, ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
    }

    /** The categories that a language has. */
    public static Set<String> formsOf(Locale language, boolean ordinal) {
        return rulesOf(language, ordinal).getKeywords();
    }

    /** ICU and the JDK disagree on some languages' digits, and the JDK prints the numbers around a count. */
    private static LocalizedNumberFormatter withJdkDigits(LocalizedNumberFormatter formatter, Locale locale) {
        char zero = DecimalFormatSymbols.getInstance(locale).getZeroDigit();
        if (NumberingSystem.getInstance(locale).getDescription().charAt(0) != zero) {
            for (String name : NumberingSystem.getAvailableNames()) {
                NumberingSystem system = NumberingSystem.getInstanceByName(name);
                if (!system.isAlgorithmic() && system.getDescription().charAt(0) == zero) {
                    return formatter.symbols(system);
                }
            }
        }
        return formatter;
    }

    static FormattedNumber format(LocalizedNumberFormatter formatter, Number number) {
        // ICU refuses the kinds of Number that it doesn't know.
        boolean exact = number instanceof Long
                || number instanceof Integer
                || number instanceof BigInteger
                || (number instanceof BigDecimal decimal && !Values.hasHugeExponent(decimal));
        return exact ? formatter.format(number) : formatter.format(number.doubleValue());
    }

    public Count count(Number number) {
        long whole = number instanceof Integer || number instanceof Long ? number.longValue() : -1;
        if (whole < 0 || whole >= small.length) {
            return print(number);
        }
        Count known = small[(int) whole];
        if (known == null) {
            known = print(number);
            small[(int) whole] = known;
        }
        return known;
    }

    /** The category of what {@link ValueFormat#asPrinted} returns. Trailing zeros count: it is "1 day", but "1.0 days". */
    public String categoryOf(Object printed) {
        if (printed instanceof BigDecimal digits && !Values.hasHugeExponent(digits)) {
            return rules.select(formatter
                    .precision(Precision.fixedFraction(Math.max(0, Math.min(digits.scale(), 99))))
                    .format(digits));
        }
        return printed instanceof FormattedNumber formatted
                ? rules.select(formatted)
                : count((Number) printed).category();
    }

    /** For each category that a language uses for the whole numbers up to 200, those numbers. */
    public static Map<String, List<Integer>> everydayNumbers(Locale language, boolean ordinal) {
        return PerLocale.shared("everyday numbers", "" + ordinal, each -> groupNumbers(rulesOf(each, ordinal)))
                .get(language);
    }

    private static Map<String, List<Integer>> groupNumbers(PluralRules rules) {
        Stream<Integer> numbers = Stream.iterate(0, number -> number <= 200, number -> number + 1);
        return numbers.collect(Collectors.groupingBy(rules::select, LinkedHashMap::new, Collectors.toList()));
    }

    private Count print(Number number) {
        FormattedNumber printed = format(formatter, number);
        return new Count(rules.select(printed), printed.toString());
    }

    /** A plural category, and the text for a {@code #}. */
    public record Count(String category, String printed) {}
}
