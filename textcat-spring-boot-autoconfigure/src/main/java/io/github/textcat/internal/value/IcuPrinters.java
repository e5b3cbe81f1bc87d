package io.github.textcat.internal.value;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.CurrencyAmount;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists, number skeletons and amounts, through ICU4J. */
public final class IcuPrinters {

    // ICU would work out every digit of scale/1E999999999.
    private static final Pattern HUGE_EXPONENT = Pattern.compile("\\d\\.?[eE][-+]?\\d{3}");

    private IcuPrinters() {}

    /** Joins items with "and" or "or", in English if the text's language isn't known. */
    public static Function<List<String>, String> list(boolean or, Locale language) {
        ListFormatter.Type type = or ? ListFormatter.Type.OR : ListFormatter.Type.AND;
        Locale words = language.getLanguage().isEmpty() ? Locale.ENGLISH : language;
        return items ->
                ListFormatter.getInstance(words, type, ListFormatter.Width.WIDE).format(items);
    }

    static ValueFormat number(String skeleton) {
        if (HUGE_EXPONENT.matcher(skeleton).find()
                || !ValueFormats.succeeds(() -> NumberFormatter.forSkeleton(skeleton))) {
            throw ValueException.malformed(
                    "its number skeleton isn't valid", "Use one such as ::.00, ::percent or ::compact-short.");
        }
        UnlocalizedNumberFormatter settings = NumberFormatter.forSkeleton(skeleton);
        return new Skeleton(PerLocale.shared("number skeleton", skeleton, settings::locale));
    }

    private record Skeleton(PerLocale<LocalizedNumberFormatter> formatter) implements ValueFormat {
        @Override
        public void print(@Nullable Object value, FormatContext context, TextBuffer out) {
            out.append(asPrinted(Values.requireNumber(value), context.locale()).toString());
        }

        @Override
        public Object asPrinted(Number number, Locale locale) {
            try {
                return IcuCounter.format(formatter.get(locale), number);
            } catch (RuntimeException e) {
                throw ValueException.thrown("ICU4J", e);
            }
        }
    }

    static MoneyPrinter.@Nullable Amount amountOf(@Nullable Object value) {
        return value instanceof CurrencyAmount amount
                ? new MoneyPrinter.Amount(
                        amount.getNumber(), amount.getCurrency().getCurrencyCode())
                : null;
    }
}
