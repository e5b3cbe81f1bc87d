package io.github.textcat.internal.template;

import io.github.textcat.internal.value.IcuPrinters;
import io.github.textcat.internal.value.Libraries;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.ValueFormat;
import io.github.textcat.internal.value.ValueFormats;
import io.github.textcat.internal.value.Values;
import java.math.BigDecimal;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the printers of the placeholders that have no branches. */
final class ValuePrinters {

    private ValuePrinters() {}

    static Placeholder.Printer of(Key key, String style, Locale language) {
        PlaceholderType type = key.type();
        if ((type.isTime() || type == PlaceholderType.NUMBER) && ValueFormats.isSkeleton(style) && !Libraries.ICU) {
            return needsIcu(key, "skeleton");
        }
        return switch (type) {
            case NUMBER -> new Formatted(ValueFormats.number(key.name(), style));
            case DATE, TIME -> new Formatted(ValueFormats.date(type == PlaceholderType.TIME, style));
            case URL, JSON -> encoded(type);
            case CURRENCY -> CurrencyPrinter.of(key, style);
            case LIST -> list(key, style.toLowerCase(Locale.ROOT), language);
            default -> new Plain(key);
        };
    }

    /** {@code {name}} prints a value as it is, and {@code {0}} as MessageFormat does. */
    private record Plain(Key key) implements Placeholder.ValuePrinter {
        @Override
        public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
            if (value instanceof Integer number && key.isNamed() && scope.escaper() == null) {
                scope.out().appendNumber(number, null);
            } else {
                String printed = value instanceof String text ? scope.escape(text) : textOf(value, arguments, scope);
                scope.out().appendValue(printed);
            }
            return true;
        }

        @Override
        public String textOf(@Nullable Object value, Arguments arguments, Scope scope) {
            scope.warnings().checkNull(value, key, arguments);
            String printed =
                    key.isNumbered() ? ValueFormats.formatNumbered(value, arguments.context()) : Values.plain(value);
            return scope.escape(value, printed);
        }

        @Override
        public Object asPrinted(Number number, Arguments arguments) {
            boolean fraction =
                    (number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue());
            return fraction ? new BigDecimal(number.toString()) : number;
        }
    }

    private record Formatted(ValueFormat format) implements Placeholder.ValuePrinter {
        @Override
        public String textOf(@Nullable Object value, Arguments arguments, Scope scope) {
            return scope.escape(format.format(value, arguments.context()));
        }

        @Override
        public Object asPrinted(Number number, Arguments arguments) {
            return format.asPrinted(number, arguments.locale());
        }
    }

    private static Placeholder.ValuePrinter encoded(PlaceholderType type) {
        return (value, arguments, scope) -> {
            if (value == null) {
                throw ValueException.unsuitable("a value", null);
            }
            return scope.escape(type.encode(Values.plain(value)));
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
        return (Placeholder.ValuePrinter) (value, arguments, scope) -> {
            List<String> items = new ArrayList<>();
            for (Object element : Values.elementsOf(value)) {
                scope.warnings().checkNull(element, key, arguments);
                items.add(scope.escape(element, Values.plain(element)));
            }
            return join.apply(items);
        };
    }

    private static Placeholder.Printer needsIcu(Key key, String what) {
        return new Placeholder.Broken(PlaceholderException.needsIcu(key, what), Map.of());
    }
}
