package io.github.textcat.internal.value;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.money.MonetaryAmount;
import org.jspecify.annotations.Nullable;

/** Prints an amount in a given currency, or in the currency that the amount itself has. */
public final class MoneyPrinter {

    // There are only so many currencies.
    private static final Map<Currency, PerLocale<NumberStyle>> STYLES = new ConcurrentHashMap<>();

    private MoneyPrinter() {}

    /** The placeholder's name is for the advice in an error. */
    public static void print(
            String name, @Nullable Object value, @Nullable Currency currency, Locale locale, TextBuffer out) {
        Amount amount = value instanceof Number ? null : amountOf(value);
        if (amount != null) {
            Currency own = currencyOf(amount.code());
            String given = "was given an amount in " + amount.code() + ", which isn't ";
            if (own == null) {
                throw new ValueException(given + "an ISO currency.", "Print it as a number, with its code as text.");
            } else if (currency != null && !currency.equals(own)) {
                String fix = "Write {" + name + ",currency} to print the amount in its own currency.";
                throw new ValueException(given + currency + ".", fix);
            }
            stylesOf(own).get(locale).print(amount.number(), out);
            return;
        }
        if (!(value instanceof Number number)) {
            throw ValueException.unsuitable(
                    currency == null ? "a MonetaryAmount or CurrencyAmount" : "a number", value);
        }
        if (currency == null) {
            throw new ValueException(
                    "was given a number, which has no currency.",
                    "Name the currency, as in {" + name + ",currency,EUR}, or pass a MonetaryAmount.");
        }
        stylesOf(currency).get(locale).print(number, out);
    }

    public static PerLocale<NumberStyle> stylesOf(Currency currency) {
        return STYLES.computeIfAbsent(currency, known -> new PerLocale<>(each -> styleOf(known, each)));
    }

    private static NumberStyle styleOf(Currency currency, Locale locale) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(currency);
        if (format instanceof DecimalFormat decimal) {
            separateSymbol(decimal);
        }
        // Gold and other units of account have no number of decimals.
        int decimals = currency.getDefaultFractionDigits() < 0 ? 2 : currency.getDefaultFractionDigits();
        format.setMaximumFractionDigits(decimals);
        format.setMinimumFractionDigits(decimals);
        return new NumberStyle(format, false);
    }

    /** CLDR puts a no-break space between the digits and a symbol such as CHF, but not one such as $. The JDK leaves it out. */
    private static void separateSymbol(DecimalFormat format) {
        String symbol = format.getDecimalFormatSymbols().getCurrencySymbol();
        String pattern = format.toPattern();
        pattern = symbol.matches(".*[^\\p{S}\\p{Z}]") ? pattern.replaceAll("¤(?=[#0])", "¤\u00A0") : pattern;
        format.applyPattern(
                symbol.matches("[^\\p{S}\\p{Z}].*") ? pattern.replaceAll("(?<=[#0])¤", "\u00A0¤") : pattern);
    }

    public static @Nullable Currency currencyOf(String code) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    static @Nullable Amount amountOf(@Nullable Object value) {
        Amount amount = Libraries.JSR_354 ? Jsr354.amountOf(value) : null;
        return amount == null && Libraries.ICU ? IcuPrinters.amountOf(value) : amount;
    }

    record Amount(Number number, String code) {}

    private static final class Jsr354 {
        static @Nullable Amount amountOf(@Nullable Object value) {
            return value instanceof MonetaryAmount amount
                    ? new Amount(
                            amount.getNumber().numberValue(BigDecimal.class),
                            amount.getCurrency().getCurrencyCode())
                    : null;
        }
    }
}
