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

    /** With {@code signedZero}, a number that rounds to zero from below keeps its minus sign, as it does in the JDK. */
    NumberStyle(NumberFormat prototype, boolean signedZero) {
        this.prototype = prototype;
        this.signedZero = signedZero;
        DecimalFormat decimal = prototype instanceof DecimalFormat known ? known : null;
        this.scientific = decimal != null && decimal.toPattern().contains("E0");
        Layout guess = decimal == null ? null : Layout.of(decimal);
        // The probes detect what a layout can't print, such as a percentage, an exponent or Arabic digits.
        this.layout = guess != null && PROBES.stream().allMatch(probe -> agrees(guess, probe)) ? guess : null;
    }

    private boolean agrees(Layout guess, Number probe) {
        StringBuilder printed = new StringBuilder();
        return !guess.print(probe, printed) || copy().format(probe).contentEquals(printed);
    }

    public String format(Number number) {
        StringBuilder printed = new StringBuilder();
        format(number, printed);
        return printed.toString();
    }

    public void format(Number number, StringBuilder out) {
        if (layout == null || !layout.print(number, out)) {
            out.append(formatWithJdk(number));
        }
    }

    private String formatWithJdk(Number number) {
        if (!signedZero && asPrinted(number).doubleValue() == 0) {
            return copy().format(0);
        }
        return number instanceof BigDecimal decimal && decimal.scale() < 0 && Values.hasHugeExponent(decimal)
                ? decimal.toString()
                : copy().format(number);
    }

    /** The prototype itself must never format. On JDK 17 its copies would then share a buffer, and mix up threads' digits. */
    private NumberFormat copy() {
        return (NumberFormat) prototype.clone();
    }

    /** The number with the digits that are printed: 1.2 in the style "integer" is 1, and 1 in the style 0.0 is 1.0. */
    public Number asPrinted(Number number) {
        boolean plain = number instanceof BigDecimal decimal
                ? !Values.hasHugeExponent(decimal)
                : Double.isFinite(number.doubleValue());
        if (!plain || scientific || !(prototype instanceof DecimalFormat format)) {
            return number;
        }
        BigDecimal shown = exactly(number)
                .multiply(BigDecimal.valueOf(format.getMultiplier()))
                .setScale(Math.min(format.getMaximumFractionDigits(), MOST_PRINTED_DECIMALS), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return shown.setScale(Math.max(shown.scale(), format.getMinimumFractionDigits()), RoundingMode.UNNECESSARY);
    }

    private static BigDecimal exactly(Number number) {
        return number instanceof Long || number instanceof BigInteger || number instanceof BigDecimal
                ? new BigDecimal(number.toString())
                : new BigDecimal(number.doubleValue());
    }

    private record Layout(DecimalFormat format, char point, char comma, int decimals, long unit) {

        static @Nullable Layout of(DecimalFormat format) {
            int decimals = format.getMaximumFractionDigits();
            if (decimals > MOST_DECIMALS || format.getMinimumIntegerDigits() != 1) {
                return null;
            }
            DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
            boolean money = format.toPattern().indexOf('¤') >= 0;
            char point = money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
            char comma = money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
            return new Layout(format, point, comma, decimals, (long) Math.pow(10, decimals));
        }

        /** Prints nothing, and returns false, for a float, a double, a very large number or one that rounds to minus zero. */
        boolean print(Number number, StringBuilder out) {
            long units;
            if ((number instanceof Integer || number instanceof Long) && Math.abs(number.doubleValue()) < LARGEST) {
                units = number.longValue() * unit;
            } else if (number instanceof BigDecimal exact && isEveryday(exact)) {
                units = exact.setScale(decimals, RoundingMode.HALF_EVEN)
                        .scaleByPowerOfTen(decimals)
                        .longValue();
            } else {
                return false;
            }
            if (units == 0 && number.doubleValue() < 0) {
                return false;
            }
            out.append(units < 0 ? format.getNegativePrefix() : format.getPositivePrefix());
            printDigits(Math.abs(units), out);
            out.append(units < 0 ? format.getNegativeSuffix() : format.getPositiveSuffix());
            return true;
        }

        private static boolean isEveryday(BigDecimal number) {
            return Math.abs((long) number.scale()) <= MOST_DIGITS && number.precision() - number.scale() <= MOST_DIGITS;
        }

        /** Prints a count of the smallest unit shown, such as cents, and then puts in the separators. */
        private void printDigits(long units, StringBuilder out) {
            int start = out.length();
            out.append(units);
            while (out.length() - start <= decimals) {
                out.insert(start, '0');
            }
            int pointAt = out.length() - decimals;
            int shortest = pointAt + format.getMinimumFractionDigits();
            while (out.length() > shortest && out.charAt(out.length() - 1) == '0') {
                out.setLength(out.length() - 1);
            }
            if (out.length() > pointAt) {
                out.insert(pointAt, point);
            }
            int group = format.isGroupingUsed() ? format.getGroupingSize() : 0;
            for (int at = pointAt - group; group > 0 && at > start; at -= group) {
                out.insert(at, comma);
            }
        }
    }
}
