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
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a count and finds its plural category. Safe across threads. */
public final class IcuCounter {

    private final PluralRules rules;
    private final LocalizedNumberFormatter formatter;
    // Most counts are small. A race at worst prints one twice.
    private final @Nullable Count[] small = new Count[128];

    public IcuCounter(Locale language, Locale requested, boolean ordinal) {
        this.rules = PluralRules.forLocale(
                language, ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
        // As ICU's MessageFormat prints a #.
        this.formatter = withJdkDigits(NumberFormatter.withLocale(requested), requested)
                .precision(Precision.maxFraction(3))
                .grouping(NumberFormatter.GroupingStrategy.ON_ALIGNED);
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

    private Count print(Number number) {
        FormattedNumber printed = format(formatter, number);
        return new Count(rules.select(printed), printed.toString());
    }

    /** A plural category, and the text for a {@code #}. */
    public record Count(String category, String printed) {}
}
