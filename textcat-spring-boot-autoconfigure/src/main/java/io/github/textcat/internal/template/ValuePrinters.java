package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Escapers;
import io.github.textcat.internal.value.IcuPrinters;
import io.github.textcat.internal.value.Libraries;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.ValueFormat;
import io.github.textcat.internal.value.ValueFormats;
import io.github.textcat.internal.value.Values;
import java.math.BigDecimal;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the printers of the placeholders that have no branches. */
final class ValuePrinters {

    private static final Placeholder.Printer AS_IT_IS = new AsItIs();
    private static final Placeholder.Printer NUMBERED = new Formatted(ValueFormats::formatNumbered);

    private ValuePrinters() {}

    static Placeholder.Printer of(Key key, PlaceholderType type, String style, Locale language) {
        return switch (type) {
            case NUMBER, DATE, TIME ->
                ValueFormats.isSkeleton(style) && !Libraries.ICU
                        ? needsIcu(key, "skeleton")
                        : new Formatted(
                                type == PlaceholderType.NUMBER
                                        ? ValueFormats.number(key.name(), style)
                                        : ValueFormats.date(type == PlaceholderType.TIME, style));
            case URL -> encoded(Escapers::url);
            case JSON -> encoded(Escapers::json);
            case CURRENCY -> CurrencyPrinter.of(key, style);
            case LIST -> list(key, style.toLowerCase(Locale.ROOT), language);
            default -> key.isNamed() || key.name().isEmpty() ? AS_IT_IS : NUMBERED;
        };
    }

    private record AsItIs() implements Placeholder.Printer {
        @Override
        public void print(@Nullable Object value, Arguments arguments, RenderedText out) {
            out.append(out.escape(value, Values.plain(value)));
        }

        @Override
        public Object asPrinted(Number number, Arguments arguments) {
            boolean fraction =
                    (number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue());
            return fraction ? new BigDecimal(number.toString()) : number;
        }
    }

    private record Formatted(ValueFormat format) implements Placeholder.Printer {
        @Override
        public void print(@Nullable Object value, Arguments arguments, RenderedText out) {
            out.append(out.escape(value, format.format(value, arguments.context())));
        }

        @Override
        public Object asPrinted(Number number, Arguments arguments) {
            return format.asPrinted(number, arguments.locale());
        }
    }

    private static Placeholder.Printer encoded(UnaryOperator<String> encoder) {
        return (value, arguments, out) -> {
            if (value == null) {
                throw ValueException.unsuitable("a value", null);
            }
            out.appendEscaped(encoder.apply(Values.plain(value)));
        };
    }

    private static Placeholder.Printer list(Key key, String style, Locale language) {
        if (!List.of("", "and", "or").contains(style)) {
            throw ValueException.malformed(
                    "its list style isn't valid", "Write 'and' or 'or', or leave the style out.");
        }
        if (!Libraries.ICU) {
            return needsIcu(key, "list");
        }
        Function<List<String>, String> join = IcuPrinters.list(style.equals("or"), language);
        return (value, arguments, out) -> out.append(join.apply(Stream.of(Values.elementsOf(value))
                .map(element -> {
                    out.checkNull(element, key, arguments);
                    return out.escape(element, Values.plain(element));
                })
                .toList()));
    }

    private static Placeholder.Printer needsIcu(Key key, String what) {
        return new Placeholder.Broken(PlaceholderException.needsIcu(key, what), Map.of());
    }
}
