package io.github.textcat.template;

import io.github.textcat.format.Quotes;
import java.math.BigDecimal;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The placeholders that print a value: untyped ones, numbers, dates and times. */
final class ValuePrinters {

    private static final String SKELETON = "::";
    private static final int LARGEST_EXPONENT = 10_000;
    private static final Placeholder.Printer AS_IT_IS = (value, arguments) -> arguments.escape(plain(value));
    private static final Placeholder.Printer NUMBERED = ValuePrinters::printNumbered;
    private static final PerLocale<NumberStyle> PLAIN_NUMBER =
            new PerLocale<>(locale -> new NumberStyle(NumberFormat.getInstance(locale)));
    private static final PerLocale<DateStyle.Legacy> PLAIN_DATE = new PerLocale<>(locale ->
            DateStyle.Legacy.of(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale), locale));

    private ValuePrinters() {}

    static Placeholder.Printer printer(Key key, String type, String style, Locale language) {
        if (style.startsWith(SKELETON) && !type.equals("currency") && !type.equals("list")) {
            if (!Libraries.ICU) {
                return new Placeholder.NeedsIcu(PlaceholderException.needsIcu(key, "skeleton"), Map.of());
            }
            String skeleton = style.substring(SKELETON.length()).strip();
            return type.equals("number") ? IcuPrinters.number(key, skeleton) : new IcuDatePrinter(key, skeleton);
        }
        return switch (type) {
            case "number" -> number(key, style);
            case "date", "time" -> new DatePrinter(key, type.equals("time"), style);
            case "currency" -> new MoneyPrinter(key, style);
            case "list" -> list(key, style.toLowerCase(Locale.ROOT), language);
            default -> key.isNamed() || key.name().isEmpty() ? AS_IT_IS : NUMBERED;
        };
    }

    /** What an {@code Optional} holds, which is null if it is empty; any other value itself. */
    static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }

    /** A value as it is, except where its {@code toString()} is for programmers. */
    static String plain(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        Object inside = unwrap(value);
        if (inside == null) {
            return value == null ? "null" : "";
        }
        if (inside instanceof BigDecimal decimal && !isAbsurd(decimal)) {
            return decimal.toPlainString();
        }
        if (inside.getClass().isArray()) {
            String nested = Arrays.deepToString(new Object[] {inside});
            return nested.substring(1, nested.length() - 1);
        }
        return inside.toString();
    }

    /** Whether a few characters, such as 1E+999999999, stand for more zeros than anyone would print. */
    static boolean isAbsurd(BigDecimal number) {
        return Math.abs((long) number.scale()) > LARGEST_EXPONENT + (long) number.precision();
    }

    private static Placeholder.Printer list(Key key, String style, Locale language) {
        if (!List.of("", "and", "or").contains(style)) {
            throw PlaceholderException.malformed(key, "its list style isn't valid", "Use and, or, or no style.");
        }
        return Libraries.ICU
                ? IcuPrinters.list(key, style.equals("or"), language)
                : new Placeholder.NeedsIcu(PlaceholderException.needsIcu(key, "list"), Map.of());
    }

    private static Placeholder.Printer number(Key key, String style) {
        Function<Locale, NumberFormat> maker = switch (style.toLowerCase(Locale.ROOT)) {
            case "" -> NumberFormat::getInstance;
            case "integer" -> NumberFormat::getIntegerInstance;
            case "currency" -> NumberFormat::getCurrencyInstance;
            case "percent" -> NumberFormat::getPercentInstance;
            default -> decimal(key, style);
        };
        PerLocale<NumberStyle> format =
                PerLocale.shared("number " + style, locale -> new NumberStyle(maker.apply(locale)));
        return (value, arguments) -> {
            if (!(value instanceof Number number)) {
                throw PlaceholderException.unsuitable(key, "a number", value);
            }
            return arguments.escape(format.get(arguments.locale()).format(number));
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
                "Use integer, percent or a DecimalFormat pattern such as #,##0.00. For money, write {"
                        + Quotes.shorten(key.name()) + ",currency,EUR}.");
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
        if (value instanceof String text) {
            return arguments.escape(text);
        }
        Object inside = unwrap(value);
        if (inside instanceof Number number) {
            return arguments.escape(PLAIN_NUMBER.get(arguments.locale()).format(number));
        }
        if (inside instanceof Date) {
            return arguments.escape(PLAIN_DATE
                    .get(arguments.locale())
                    .format(DatePrinter.millisOf(inside), DatePrinter.zoneFor(inside, arguments.audience())));
        }
        return AS_IT_IS.print(value, arguments);
    }
}
