package io.github.textcat.template;

import io.github.textcat.format.Quotes;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.money.MonetaryAmount;
import org.jspecify.annotations.Nullable;

/** {@code {x,currency,EUR}}, {@code {x,currency,order.currency}}, and {@code {x,currency}} for a value that knows its own. */
final class MoneyPrinter implements Placeholder.Printer {

    // There are only so many currencies.
    private static final Map<Currency, PerLocale<NumberStyle>> STYLES = new ConcurrentHashMap<>();

    private final Key key;
    private final @Nullable Currency fixed;
    private final @Nullable Key currencyKey;

    MoneyPrinter(Key key, String style) {
        this.key = key;
        boolean code = style.matches("[A-Z]{3}");
        this.fixed = code ? currencyOf(style) : null;
        this.currencyKey = !code && PlaceholderHead.isKey(style) ? Key.of(style, key.offset()) : null;
        if (!style.isEmpty() && fixed == null && currencyKey == null) {
            throw PlaceholderException.malformed(
                    key,
                    "its currency isn't valid",
                    "Use an ISO code such as EUR, or the name of an argument that has one.");
        }
    }

    /** The other argument, which names the currency. */
    @Nullable
    Key currencyKey() {
        return currencyKey;
    }

    @Override
    public String print(@Nullable Object value, Arguments arguments) {
        Currency currency = currencyKey == null ? fixed : given(currencyKey, arguments);
        Amount amount = value instanceof Number ? null : amountOf(value);
        if (amount != null) {
            Currency own = currencyOf(amount.code());
            if (own == null || (currency != null && !currency.equals(own))) {
                throw new PlaceholderException(
                        key,
                        "was given an amount in " + amount.code() + ", which isn't "
                                + (own == null ? "an ISO currency" : currency) + ".",
                        own == null
                                ? "Print it as a number, with its code as text."
                                : "Write {" + key.name() + ",currency} to print the amount's own.");
            }
            return print(amount.number(), own, arguments);
        }
        if (!(value instanceof Number number)) {
            throw PlaceholderException.unsuitable(
                    key, currency == null ? "a MonetaryAmount or CurrencyAmount" : "a number", value);
        }
        if (currency == null) {
            throw new PlaceholderException(
                    key,
                    "was given a number, which has no currency.",
                    "Name one, as in {" + key.name() + ",currency,EUR}, or pass a MonetaryAmount.");
        }
        return print(number, currency, arguments);
    }

    private static String print(Number number, Currency currency, Arguments arguments) {
        PerLocale<NumberStyle> styles = STYLES.get(currency);
        if (styles == null) {
            styles = STYLES.computeIfAbsent(currency, known -> new PerLocale<>(locale -> styleOf(known, locale)));
        }
        return arguments.escape(styles.get(arguments.locale()).format(number));
    }

    private static NumberStyle styleOf(Currency currency, Locale locale) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(currency);
        // Gold and other units of account have no number of decimals.
        int decimals = currency.getDefaultFractionDigits() < 0 ? 2 : currency.getDefaultFractionDigits();
        format.setMaximumFractionDigits(decimals);
        format.setMinimumFractionDigits(decimals);
        return new NumberStyle(format);
    }

    private Currency given(Key other, Arguments arguments) {

        Object value = arguments.reaches(other) ? ValuePrinters.unwrap(arguments.valueOf(other)) : Arguments.ABSENT;
        if (value == Arguments.ABSENT) {
            throw new PlaceholderException(
                    key, "takes its currency from " + other + ", which has no argument.", mendFor(other));
        }
        // JSR 354's CurrencyUnit prints as its code.
        Currency currency = value instanceof Currency known
                ? known
                : currencyOf(value instanceof Enum<?> constant ? constant.name() : String.valueOf(value));
        if (currency == null) {
            throw new PlaceholderException(
                    key,
                    "takes its currency from " + other + ", but '" + Quotes.shorten(String.valueOf(value))
                            + "' is no ISO code.",
                    mendFor(other));
        }
        return currency;
    }

    private static String mendFor(Key other) {
        return "Pass a Currency or an ISO code as " + other + ", or write the code itself in capitals.";
    }

    private static @Nullable Currency currencyOf(String code) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable Amount amountOf(@Nullable Object value) {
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
