package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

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

    static Placeholder.Printer of(Key key, String style, Locale language, Names names) {
        PlaceholderType type = key.type();
        if ((type.isTime() || type == PlaceholderType.NUMBER) && ValueFormats.isSkeleton(style) && !Libraries.ICU) {
            return needsIcu(key, "skeleton");
        }
        return switch (type) {
            case NUMBER -> new Formatted(ValueFormats.number(key.name(), style));
            case DATE, TIME -> new Formatted(ValueFormats.date(type == PlaceholderType.TIME, style));
            case URL, JSON, XML -> encoded(type);
            case CURRENCY -> CurrencyPrinter.of(key, style, names);
            case LIST -> list(key, style.toLowerCase(Locale.ROOT), language);
            case BR -> new WithLineBreaks(Plain.of(key));
            case POSITION -> position(requireNonNull(names.loopOf(key)).slot());
            default -> Plain.of(key);
        };
    }

    /** {@code {name}} prints a value as it is, and {@code {0}} as MessageFormat does. */
    private record Plain(boolean numbered) implements Placeholder.Printer {
        private static final Plain NAMED = new Plain(false);
        private static final Plain NUMBERED = new Plain(true);

        static Plain of(Key key) {
            return key.isNumbered() ? NUMBERED : NAMED;
        }

        @Override
        public boolean print(@Nullable Object value, Scope scope) {
            int start = scope.out.length();
            if (value instanceof Integer number && number >= 0 && !numbered) {
                scope.out.appendDigits(number, 1, '0');
                scope.endDigits(start);
                return true;
            }
            if (scope.trusts(value)) {
                scope.out.appendValue(Values.plain(value));
                return true;
            }
            append(value, scope);
            scope.endValue(start);
            return true;
        }

        void append(@Nullable Object value, Scope scope) {
            if (numbered) {
                ValueFormats.printNumbered(value, scope.context(), scope.out);
            } else {
                scope.out.append(Values.plain(value, scope.context()));
            }
        }

        @Override
        public Object asPrinted(Number number, Scope scope) {
            boolean fraction =
                    (number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue());
            return fraction ? new BigDecimal(number.toString()) : number;
        }
    }

    /** {@code {note,br}}. */
    private record WithLineBreaks(Plain plain) implements Placeholder.Printer {
        @Override
        public boolean print(@Nullable Object value, Scope scope) {
            if (!scope.isHtml() || scope.trusts(value)) {
                return plain.print(value, scope);
            }
            int start = scope.out.length();
            plain.append(value, scope);
            scope.appendWithLineBreaks(scope.out.cut(start));
            return true;
        }

        @Override
        public Object asPrinted(Number number, Scope scope) {
            return plain.asPrinted(number, scope);
        }
    }

    private record Formatted(ValueFormat format) implements Placeholder.Printer {
        @Override
        public boolean print(@Nullable Object value, Scope scope) {
            int start = scope.out.length();
            format.print(value, scope.context(), scope.out);
            scope.endValue(start);
            return true;
        }

        @Override
        public Object asPrinted(Number number, Scope scope) {
            return format.asPrinted(number, scope.locale());
        }
    }

    private static Placeholder.Printer position(int slot) {
        return (element, scope) -> Plain.NAMED.print(requireNonNull(scope.loop).positionIn(slot), scope);
    }

    private static Placeholder.Printer encoded(PlaceholderType type) {
        return (value, scope) -> {
            if (value == null) {
                throw ValueException.unsuitable("a value", null);
            }
            scope.appendEscaped(type.encode(Values.plain(value, scope.context())));
            return true;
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
        return (value, scope) -> {
            List<String> items = new ArrayList<>();
            for (Object element : Values.elementsOf(value)) {
                if (element == null) {
                    scope.warnings().printedNull(key, scope.arguments);
                }
                String printed = Values.plain(element, scope.context());
                items.add(scope.trusts(element) ? printed : scope.escape(printed));
            }
            scope.out.appendValue(join.apply(items));
            return true;
        };
    }

    private static Placeholder.Printer needsIcu(Key key, String what) {
        return new Placeholder.Broken(PlaceholderException.needsIcu(key, what), Map.of());
    }
}
