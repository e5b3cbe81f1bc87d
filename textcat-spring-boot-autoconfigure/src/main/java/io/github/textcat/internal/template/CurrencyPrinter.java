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
 * @param currencyPath the argument that gives the currency, if the style names one
 */
record CurrencyPrinter(
        String name,
        @Nullable Currency fixed,
        @Nullable PerLocale<NumberStyle> fixedStyles,
        @Nullable ValuePath currencyPath)
        implements Placeholder.Printer {

    static CurrencyPrinter of(Key key, String style, Names names) {
        boolean code = style.matches("[A-Z]{3}");
        Currency fixed = code ? MoneyPrinter.currencyOf(style) : null;
        ValuePath currencyPath = !code && PlaceholderHead.isKey(style)
                ? new ValuePath(Key.of(style, PlaceholderType.PLAIN, key.offset()), names)
                : null;
        if (!style.isEmpty() && fixed == null && currencyPath == null) {
            throw ValueException.malformed(
                    "its currency isn't valid",
                    "Use an ISO code such as EUR, or the name of an argument that has one.");
        }
        return new CurrencyPrinter(
                key.name(), fixed, fixed == null ? null : MoneyPrinter.stylesOf(fixed), currencyPath);
    }

    @Override
    public boolean print(@Nullable Object value, Scope scope) {
        int start = scope.out.length();
        if (fixedStyles != null && value instanceof Number number) {
            fixedStyles.get(scope.locale()).print(number, scope.out);
        } else {
            MoneyPrinter.print(name, value, currencyIn(scope), scope.locale(), scope.out);
        }
        scope.endValue(start);
        return true;
    }

    @Override
    public Object asPrinted(Number number, Scope scope) {
        Currency currency = currencyIn(scope);
        return currency == null
                ? number
                : MoneyPrinter.stylesOf(currency).get(scope.locale()).asPrinted(number);
    }

    private @Nullable Currency currencyIn(Scope scope) {
        return currencyPath == null ? fixed : currencyFrom(currencyPath, scope);
    }

    private static Currency currencyFrom(ValuePath path, Scope scope) {
        Key key = path.key;
        Object value = scope.arguments.fills(key, path.names) ? Values.unwrap(path.valueIn(scope)) : Arguments.ABSENT;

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
