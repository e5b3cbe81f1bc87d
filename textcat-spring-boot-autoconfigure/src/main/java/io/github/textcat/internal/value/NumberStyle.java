package io.github.textcat.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JDK number format that threads can share. It prints everyday numbers itself, from the format's own settings, and
 * hands the rest to a copy of the format. Copying it for every number takes an email with amounts nearly twice as long.
 */
public final class NumberStyle {

    private static final int MOST_DECIMALS = 6;
    private static final int MOST_DIGITS = 12;
    private static final int MOST_PRINTED_DECIMALS = 15;
    private static final long LARGEST = 1_000_000_000_000L;
    private static final List<Number> PROBES =
            List.of(0, 7, -1_234_567_890L, new BigDecimal("0.5"), new BigDecimal("-1234.56789"));

    private final NumberFormat prototype;
    private final @Nullable Layout layout;
    private final boolean scientific;
    private final boolean signedZero;

    NumberStyle(NumberFormat prototype) {
        this(prototype, true);
    }

    /** With {@code signedZero}, a number that rounds to zero from below keeps its minus sign, as it does in the JDK. */
    NumberStyle(NumberFormat prototype, boolean signedZero) {
        this.prototype = prototype;
        this.signedZero = signedZero;
        this.scientific = prototype instanceof DecimalFormat decimal
                && decimal.toPattern().contains("E0");
        Layout guess = prototype instanceof DecimalFormat decimal ? Layout.of(decimal) : null;
        // The probes detect what a layout can't print, such as a percentage or an exponent.
        for (Number probe : PROBES) {
            String printed = guess == null ? null : guess.print(probe);
            if (printed != null && !printed.equals(prototype.format(probe))) {
                guess = null;
            }
        }
        this.layout = guess;
    }

    public String format(Number number) {
        String printed = layout == null ? null : layout.print(number);
        if (printed != null) {
            return printed;
        }
        if (!signedZero && asPrinted(number).doubleValue() == 0) {
            return ((NumberFormat) prototype.clone()).format(0);
        }
        return number instanceof BigDecimal decimal && decimal.scale() < 0 && Values.hasHugeExponent(decimal)
                ? decimal.toString()
                : ((NumberFormat) prototype.clone()).format(number);
    }

    /** The number with the digits that are printed: 1.2 in the style "integer" is 1, and 1 in the style 0.0 is 1.0. */
    public Number asPrinted(Number number) {
        BigDecimal exact = number instanceof BigDecimal decimal
                ? decimal
                : Double.isFinite(number.doubleValue()) ? exactly(number) : null;
        if (exact == null
                || Values.hasHugeExponent(exact)
                || !(prototype instanceof DecimalFormat format)
                || scientific) {
            return number;
        }
        BigDecimal shown = exact.multiply(BigDecimal.valueOf(format.getMultiplier()))
                .setScale(Math.min(format.getMaximumFractionDigits(), MOST_PRINTED_DECIMALS), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return shown.setScale(Math.max(shown.scale(), format.getMinimumFractionDigits()), RoundingMode.UNNECESSARY);
    }

    private static BigDecimal exactly(Number number) {
        return number instanceof Long || number instanceof BigInteger
                ? new BigDecimal(number.toString())
                : new BigDecimal(number.doubleValue());
    }

    private record Layout(
            String prefix,
            String suffix,
            String minusPrefix,
            String minusSuffix,
            char zero,
            char point,
            char comma,
            int group,
            int leastDecimals,
            int decimals,
            long unit) {

        static @Nullable Layout of(DecimalFormat format) {
            int decimals = format.getMaximumFractionDigits();
            if (decimals > MOST_DECIMALS || format.getMinimumIntegerDigits() != 1) {
                return null;
            }
            DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
            boolean money = format.toPattern().indexOf('¤') >= 0;
            return new Layout(
                    format.getPositivePrefix(),
                    format.getPositiveSuffix(),
                    format.getNegativePrefix(),
                    format.getNegativeSuffix(),
                    symbols.getZeroDigit(),
                    money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator(),
                    money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator(),
                    format.isGroupingUsed() ? format.getGroupingSize() : 0,
                    format.getMinimumFractionDigits(),
                    decimals,
                    (long) Math.pow(10, decimals));
        }

        /** Returns null for a number that is too large, that rounds to minus zero, or that is a float or a double. */
        @Nullable
        String print(Number number) {
            if (number instanceof Integer || number instanceof Long) {
                long whole = number.longValue();
                return whole > -LARGEST && whole < LARGEST ? print(whole * unit, whole < 0) : null;
            }
            if (number instanceof BigDecimal exact) {
                boolean everyday = Math.abs((long) exact.scale()) <= MOST_DIGITS
                        && exact.precision() - exact.scale() <= MOST_DIGITS;
                if (!everyday) {
                    return null;
                }
                return print(
                        exact.setScale(decimals, RoundingMode.HALF_EVEN)
                                .scaleByPowerOfTen(decimals)
                                .longValue(),
                        exact.signum() < 0);
            }
            return null;
        }

        /** Prints a count of the smallest unit shown, such as cents, from the last digit to the first. */
        private @Nullable String print(long units, boolean negative) {
            if (negative && units == 0) {
                return null;
            }
            String before = negative ? minusPrefix : prefix;
            String after = negative ? minusSuffix : suffix;
            int end = before.length() + 2 * MOST_DIGITS + MOST_DECIMALS + 4;
            char[] digits = new char[end + after.length()];
            after.getChars(0, after.length(), digits, end);
            int at = end;
            long rest = Math.abs(units);
            for (int place = decimals; place > 0; place--, rest /= 10) {
                if (rest % 10 != 0 || at < end || place <= leastDecimals) {
                    digits[--at] = (char) (zero + rest % 10);
                }
            }
            if (at < end) {
                digits[--at] = point;
            }
            int inGroup = 0;
            do {
                if (inGroup++ == group && group > 0) {
                    digits[--at] = comma;
                    inGroup = 1;
                }
                digits[--at] = (char) (zero + rest % 10);
                rest /= 10;
            } while (rest > 0);
            at -= before.length();
            before.getChars(0, before.length(), digits, at);
            return new String(digits, at, digits.length - at);
        }
    }
}
