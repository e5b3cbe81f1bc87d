package io.github.textcat.internal.value;

import io.github.textcat.Html;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads values of any type: optionals, collections, and whatever prints as it is. */
public final class Values {

    private static final int LARGEST_EXPONENT = 10_000;

    private Values() {}

    /** What an {@code Optional} holds, which is null if it is empty; any other value itself. */
    public static @Nullable Object unwrap(@Nullable Object value) {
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

    /** A value's {@code toString()}, except that optionals, arrays and decimals print their contents plainly. */
    public static String plain(@Nullable Object value) {
        Object inside = unwrap(value);
        if (inside == null) {
            return value == null ? "null" : "";
        }
        if (inside instanceof BigDecimal decimal && !hasHugeExponent(decimal)) {
            return decimal.toPlainString();
        }
        if (inside.getClass().isArray()) {
            String nested = Arrays.deepToString(new Object[] {inside});
            return nested.substring(1, nested.length() - 1);
        }
        return inside.toString();
    }

    /** The same, for a value that may follow the call's locale. */
    public static String plain(@Nullable Object value, FormatContext context) {
        // A failed test for an interface is slow, and most values are strings and numbers.
        if (value instanceof String || value instanceof Number || !context.hasLocale()) {
            return plain(value);
        }
        return unwrap(value) instanceof LocalizedValue text ? text.textFor(context.locale()) : plain(value);
    }

    /** An enum constant's name, which its {@code toString()} may not be, or else the value as it prints. */
    public static String nameOf(@Nullable Object value) {
        return value instanceof Enum<?> constant ? constant.name() : String.valueOf(value);
    }

    /** Whether a few characters, such as 1E+999999999, stand for more zeros than anyone would print. */
    static boolean hasHugeExponent(BigDecimal number) {
        return Math.abs((long) number.scale()) > LARGEST_EXPONENT + (long) number.precision();
    }

    /** The elements of an {@code Iterable} or an array. */
    public static @Nullable Object[] elementsOf(@Nullable Object value) {
        if (value instanceof Iterable<?> iterable) {
            try {
                return iterable instanceof Collection<?> collection
                        ? collection.toArray()
                        : StreamSupport.stream(iterable.spliterator(), false).toArray();
            } catch (RuntimeException e) {
                // As a lazy collection does outside its session.
                throw ValueException.thrown("its iterator", e);
            }
        }
        if (value == null || !value.getClass().isArray()) {
            throw ValueException.unsuitable("an Iterable or an array", value);
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> Array.get(value, i))
                .toArray();
    }

    /** The number that a plural counts: the value itself, or the size of a collection, array or map. */
    public static Number countOf(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        if (value instanceof Collection<?> collection) {
            return sizeOf(collection);
        }
        if (value != null && value.getClass().isArray()) {
            return Array.getLength(value);
        }
        if (value instanceof Iterable) {
            return elementsOf(value).length;
        }
        throw ValueException.unsuitable("a number or a collection", value);
    }

    private static int sizeOf(Collection<?> collection) {
        try {
            return collection.size();
        } catch (RuntimeException e) {
            throw ValueException.thrown("its iterator", e);
        }
    }

    /** What an {@code if} makes of a value. */
    public static boolean isTrue(@Nullable Object given) {
        MoneyPrinter.Amount amount = MoneyPrinter.amountOf(unwrap(given));
        Object value = amount != null ? amount.number() : unwrap(given);
        if (value == null || value instanceof Boolean) {
            return Boolean.TRUE.equals(value);
        }
        if (value instanceof CharSequence || value instanceof Html) {
            return !value.toString().isEmpty();
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.signum() != 0;
        }
        if (value instanceof Iterable<?> iterable) {
            try {
                return iterable.iterator().hasNext();
            } catch (RuntimeException e) {
                throw ValueException.thrown("its iterator", e);
            }
        }
        boolean countable = value instanceof Number
                || value instanceof Map
                || value.getClass().isArray();
        return !countable || countOf(value).doubleValue() != 0;
    }

    public static Number requireNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        throw ValueException.unsuitable("a number", value);
    }
}
