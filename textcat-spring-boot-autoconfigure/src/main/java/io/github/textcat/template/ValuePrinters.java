package io.github.textcat.template;

import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Format;
import java.text.NumberFormat;
import java.util.Date;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The placeholders that print a value: untyped ones, numbers, dates and times. */
final class ValuePrinters {

    private static final Placeholder.Printer AS_IT_IS = (value, arguments) -> arguments.escape(String.valueOf(value));

    private static final Placeholder.Printer NUMBERED = ValuePrinters::printNumbered;
    private static final PerLocale<NumberFormat> PLAIN_NUMBER = new PerLocale<>(NumberFormat::getInstance);

    private ValuePrinters() {}

    static Placeholder.Printer printer(Key key, String type, String style) {
        return switch (type) {
            case "number" -> number(key, style);
            case "date", "time" -> new DatePrinter(key, type.equals("time"), style);
            default -> key.isNamed() || key.name().isEmpty() ? AS_IT_IS : NUMBERED;
        };
    }

    /** The JDK's formats aren't thread-safe, so each use takes a copy. */
    private static String print(PerLocale<? extends Format> prototype, Object value, Arguments arguments) {
        return arguments.escape(((Format) prototype.get(arguments.locale()).clone()).format(value));
    }

    private static Placeholder.Printer number(Key key, String style) {
        PerLocale<NumberFormat> format = new PerLocale<>(
                switch (style.toLowerCase(Locale.ROOT)) {
                    case "" -> NumberFormat::getInstance;
                    case "integer" -> NumberFormat::getIntegerInstance;
                    case "currency" -> NumberFormat::getCurrencyInstance;
                    case "percent" -> NumberFormat::getPercentInstance;
                    default -> decimal(key, style);
                });
        return (value, arguments) -> {
            if (!(value instanceof Number)) {
                throw PlaceholderException.unsuitable(key, "a number", value);
            }
            return print(format, value, arguments);
        };
    }

    private static Function<Locale, NumberFormat> decimal(Key key, String pattern) {
        Function<Locale, NumberFormat> maker =
                locale -> new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        // DecimalFormat takes a misspelt style such as "curency" for a prefix, so a digit sign is required.
        if ((pattern.contains("0") || pattern.contains("#")) && accepts(() -> maker.apply(Locale.ROOT))) {
            return maker;
        }
        throw PlaceholderException.malformed(
                key,
                "its number style isn't valid",
                "Use integer, currency, percent or a DecimalFormat pattern such as #,##0.00.");
    }

    static boolean accepts(Supplier<?> parser) {
        try {
            return parser.get() != null;
        } catch (RuntimeException e) {
            // Not only IllegalArgumentException: the date pattern "pHm" fails a cast inside JDK 17.
            return false;
        }
    }

    /** {@code {0}}, which prints numbers and dates as MessageFormat does. */
    private static String printNumbered(@Nullable Object value, Arguments arguments) {
        if (value instanceof Number) {
            return print(PLAIN_NUMBER, value, arguments);
        }
        if (value instanceof Date) {
            // Not kept, since a format holds on to the time zone that it was made in.
            Locale locale = FormatLocales.bounded(arguments.locale());
            return arguments.escape(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)
                    .format(value));
        }
        return AS_IT_IS.print(value, arguments);
    }
}
