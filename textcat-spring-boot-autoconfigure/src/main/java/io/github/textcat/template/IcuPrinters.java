package io.github.textcat.template;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.CurrencyAmount;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists, number skeletons and amounts, through ICU4J. */
final class IcuPrinters {

    // ICU would work out every digit of scale/1E999999999.
    private static final Pattern HUGE_EXPONENT = Pattern.compile("\\d\\.?[eE][-+]?\\d{3}");

    private IcuPrinters() {}

    static Placeholder.Printer list(Key key, boolean or, Locale language) {
        PerLocale<ListFormatter> formatter = new PerLocale<>(locale -> ListFormatter.getInstance(
                locale, or ? ListFormatter.Type.OR : ListFormatter.Type.AND, ListFormatter.Width.WIDE));
        Locale words = language.getLanguage().isEmpty() ? Locale.ENGLISH : language;
        return (value, arguments) -> formatter
                .get(words)
                .format(Each.elementsOf(value, key).stream()
                        .map(element -> arguments.escape(ValuePrinters.plain(element)))
                        .toList());
    }

    static Placeholder.Printer number(Key key, String skeleton) {
        if (HUGE_EXPONENT.matcher(skeleton).find()
                || !ValuePrinters.accepts(() -> NumberFormatter.forSkeleton(skeleton))) {
            throw PlaceholderException.malformed(
                    key, "its number skeleton isn't valid", "Use one such as ::.00, ::percent or ::compact-short.");
        }
        UnlocalizedNumberFormatter settings = NumberFormatter.forSkeleton(skeleton);
        PerLocale<LocalizedNumberFormatter> formatter =
                PerLocale.shared("number skeleton " + skeleton, settings::locale);
        return (value, arguments) -> {
            if (!(value instanceof Number number)) {
                throw PlaceholderException.unsuitable(key, "a number", value);
            }
            String printed;
            try {
                printed = IcuCounter.format(formatter.get(arguments.locale()), number)
                        .toString();
            } catch (RuntimeException e) {
                throw PlaceholderException.thrown(key, "ICU4J", e);
            }
            return arguments.escape(printed);
        };
    }

    static MoneyPrinter.@Nullable Amount amountOf(@Nullable Object value) {
        return value instanceof CurrencyAmount amount
                ? new MoneyPrinter.Amount(
                        amount.getNumber(), amount.getCurrency().getCurrencyCode())
                : null;
    }
}
