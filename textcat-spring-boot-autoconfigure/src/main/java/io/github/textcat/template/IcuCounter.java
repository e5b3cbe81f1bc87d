package io.github.textcat.template;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.PluralRules;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Prints a count and finds its plural category. The only class that needs ICU4J. Immutable. */
final class IcuCounter {

    private final PluralRules rules;
    private final LocalizedNumberFormatter formatter;

    IcuCounter(Locale language, Locale requested, boolean ordinal) {
        this.rules = PluralRules.forLocale(
                language, ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
        // As ICU's MessageFormat prints a #.
        this.formatter = NumberFormatter.withLocale(requested)
                .precision(Precision.maxFraction(3))
                .grouping(NumberFormatter.GroupingStrategy.ON_ALIGNED);
    }

    Count count(Number number) {
        // ICU refuses the kinds of Number that it doesn't know.
        boolean exact = number instanceof Long
                || number instanceof Integer
                || number instanceof BigDecimal
                || number instanceof BigInteger;
        FormattedNumber printed = exact ? formatter.format(number) : formatter.format(number.doubleValue());
        return new Count(rules.select(printed), printed.toString());
    }

    record Count(String category, String printed) {}
}
