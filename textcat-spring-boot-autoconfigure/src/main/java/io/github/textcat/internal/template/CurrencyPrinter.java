package io.github.textcat.internal.template;

import io.github.textcat.internal.value.MoneyPrinter;
import io.github.textcat.internal.value.NumberStyle;
import io.github.textcat.internal.value.PerLocale;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * {@code {x,currency,EUR}}, {@code {x,currency,order.currency}}, or {@code {x,currency}} for an amount with a currency of its own.
 *
 * @param currencyKey the argument that gives the currency, if the style names one
 */
record CurrencyPrinter(
        String name,
        @Nullable Currency fixed,
        @Nullable PerLocale<NumberStyle> fixedStyles,
        @Nullable Key currencyKey) implements Placeholder.ValuePrinter {

    static CurrencyPrinter of(Key key, String style) {
        boolean code = style.matches("[A-Z]{3}");
        Currency fixed = code ? MoneyPrinter.currencyOf(style) : null;
        Key currencyKey =
                !code && PlaceholderHead.isKey(style) ? Key.of(style, PlaceholderType.PLAIN, key.offset()) : null;
        if (!style.isEmpty() && fixed == null && currencyKey == null) {
            throw ValueException.malformed(
                    "its currency isn't valid",
                    "Use an ISO code such as EUR, or the name of an argument that has one.");
        }
        return new CurrencyPrinter(key.name(), fixed, fixed == null ? null : MoneyPrinter.stylesOf(fixed), currencyKey);
    }

    @Override
    public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
        if (fixedStyles != null && value instanceof Number number && scope.escaper() == null) {
            scope.out().appendNumber(number, fixedStyles.get(arguments.locale()));
            return true;
        }
        return Placeholder.ValuePrinter.super.print(value, arguments, scope);
    }

    @Override
    public String textOf(@Nullable Object value, Arguments arguments, Scope scope) {
        Currency currency = currencyKey == null ? fixed : currencyFrom(currencyKey, arguments);
        return scope.escape(MoneyPrinter.print(name, value, currency, arguments.locale()));
    }

    @Override
    public Object asPrinted(Number number, Arguments arguments) {
        Currency currency = currencyKey == null ? fixed : currencyFrom(currencyKey, arguments);
        return currency == null
                ? number
                : MoneyPrinter.stylesOf(currency).get(arguments.locale()).asPrinted(number);
    }

    private static Currency currencyFrom(Key key, Arguments arguments) {
        Object value = arguments.fills(key) ? Values.unwrap(arguments.valueOf(key)) : Arguments.ABSENT;
        // JSR 354's CurrencyUnit prints as its code.
        Currency currency = value instanceof Currency known ? known : MoneyPrinter.currencyOf(Values.nameOf(value));
        if (currency == null) {
            String given = "'" + Quotes.shorten(String.valueOf(value)) + "' is not an ISO currency code.";
            throw new ValueException(
                    "takes its currency from " + key
                            + (value == Arguments.ABSENT ? ", which has no argument." : ", but " + given),
                    "Pass a Currency or an ISO code as " + key + ", or write the code itself in capitals.");
        }
        return currency;
    }
}
