package io.github.textcat.internal.value;

import io.github.textcat.internal.wording.Quotes;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Date;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the format for a number, date or time style. A style that isn't valid is a {@link ValueException}. */
public final class ValueFormats {

    private static final String SKELETON = "::";
    private static final PerLocale<NumberStyle> PLAIN_NUMBER =
            new PerLocale<>(locale -> new NumberStyle(NumberFormat.getInstance(locale), true));
    private static final PerLocale<LegacyDateStyle> PLAIN_DATE = new PerLocale<>(locale ->
            new LegacyDateStyle(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale), locale));

    private ValueFormats() {}

    /** Whether a style is an ICU skeleton, such as {@code ::yMMMd}. */
    public static boolean isSkeleton(String style) {
        return style.startsWith(SKELETON);
    }

    /** Prints the value of a {@code {0}}, in which numbers and dates appear as MessageFormat prints them. */
    public static void printNumbered(@Nullable Object value, FormatContext context, TextBuffer out) {
        Object inside = Values.unwrap(value);
        if (inside instanceof Number number) {
            PLAIN_NUMBER.get(context.locale()).print(number, out);
        } else if (inside instanceof Date) {
            PLAIN_DATE.get(context.locale()).print(inside, context, out);
        } else {
            out.append(Values.plain(value, context));
        }
    }

    public static ValueFormat date(boolean time, String style) {
        return isSkeleton(style)
                ? new IcuDatePrinter(style.substring(SKELETON.length()).strip())
                : new DatePrinter(time, style);
    }

    /** The placeholder's name is for the advice in an error. */
    public static ValueFormat number(String name, String style) {
        if (isSkeleton(style)) {
            return IcuPrinters.number(style.substring(SKELETON.length()).strip());
        }
        Function<Locale, NumberFormat> maker = switch (style.toLowerCase(Locale.ROOT)) {
            case "" -> NumberFormat::getInstance;
            case "integer" -> NumberFormat::getIntegerInstance;
            case "currency" -> NumberFormat::getCurrencyInstance;
            case "percent" -> NumberFormat::getPercentInstance;
            default -> decimal(name, style);
        };
        return new Styled(PerLocale.shared("number", style, locale -> new NumberStyle(maker.apply(locale), true)));
    }

    /** Prints numbers in the style that it has for each locale. */
    record Styled(PerLocale<NumberStyle> styles) implements ValueFormat {
        @Override
        public void print(@Nullable Object value, FormatContext context, TextBuffer out) {
            styles.get(context.locale()).print(Values.requireNumber(value), out);
        }

        @Override
        public Object asPrinted(Number number, Locale locale) {
            return styles.get(locale).asPrinted(number);
        }
    }

    private static Function<Locale, NumberFormat> decimal(String name, String pattern) {
        Function<Locale, NumberFormat> maker =
                locale -> new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        // DecimalFormat takes a misspelt style such as "curency" for a prefix, so a digit sign is required.
        if ((pattern.contains("0") || pattern.contains("#")) && succeeds(() -> maker.apply(Locale.ROOT))) {
            return maker;
        }
        throw ValueException.malformed(
                "its number style isn't valid",
                "Use integer, percent or a DecimalFormat pattern such as #,##0.00. For money, write {"
                        + Quotes.shorten(name) + ",currency,EUR}.");
    }

    public static boolean succeeds(Supplier<?> attempt) {
        try {
            return attempt.get() != null;
        } catch (RuntimeException e) {
            // Not only IllegalArgumentException: the date pattern "pHm" fails a cast inside JDK 17.
            return false;
        }
    }
}
