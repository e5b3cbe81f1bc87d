package io.github.textcat.internal.value;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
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
        if (value instanceof String text) {
            return text;
        }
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

    /** Whether a few characters, such as 1E+999999999, stand for more zeros than anyone would print. */
    static boolean hasHugeExponent(BigDecimal number) {
        return Math.abs((long) number.scale()) > LARGEST_EXPONENT + (long) number.precision();
    }
    /** The elements of an {@code Iterable} or an array. */
    public static List<@Nullable Object> elementsOf(@Nullable Object value) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (value instanceof Iterable<?> iterable) {
            try {
                iterable.forEach(elements::add);
            } catch (RuntimeException e) {
                // As a lazy collection does outside its session.
                throw ValueException.thrown("its iterator", e);
            }
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                elements.add(Array.get(value, i));
            }
        } else {
            throw ValueException.unsuitable("an Iterable or an array", value);
        }
        return elements;
    }

    public static Number requireNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        throw ValueException.unsuitable("a number", value);
    }
}
