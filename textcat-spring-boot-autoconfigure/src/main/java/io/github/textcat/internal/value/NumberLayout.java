package io.github.textcat.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Prints everyday numbers from the settings of a JDK format, without the format itself. Immutable. */
final class NumberLayout {
    private static final int MOST_DECIMALS = 6;
    private static final int MOST_DIGITS = 12;
    private static final long LARGEST = 1_000_000_000_000L;
    private static final long NOT_EVERYDAY = Long.MIN_VALUE;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(MOST_DIGITS + 2).toArray();

    private final Affixes positive;
    private final Affixes negative;
    private final char zero;
    private final char point;
    private final char comma;
    private final int groupSize;
    private final int leastDecimals;
    private final int decimals;

    private NumberLayout(DecimalFormat format) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        boolean money = format.toPattern().indexOf('¤') >= 0;
        this.positive = new Affixes(format.getPositivePrefix(), format.getPositiveSuffix());
        this.negative = new Affixes(format.getNegativePrefix(), format.getNegativeSuffix());
        this.zero = symbols.getZeroDigit();
        this.point = money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
        this.comma = money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
        this.groupSize = format.isGroupingUsed() ? format.getGroupingSize() : 0;
        this.leastDecimals = format.getMinimumFractionDigits();
        this.decimals = format.getMaximumFractionDigits();
    }

    /** The caller must still compare the layout with the format, which may have settings that a layout ignores. */
    static @Nullable NumberLayout of(DecimalFormat format) {
        boolean simple = format.getMaximumFractionDigits() <= MOST_DECIMALS && format.getMinimumIntegerDigits() == 1;
        return simple ? new NumberLayout(format) : null;
    }

    /** Prints nothing, and returns false, for a number that only the JDK's format can be trusted with. */
    boolean print(Number number, TextBuffer out) {
        long units = unitsOf(number);
        if (units == NOT_EVERYDAY || (units == 0 && Double.compare(number.doubleValue(), 0) < 0)) {
            return false;
        }
        Affixes affixes = units < 0 ? negative : positive;
        long whole = Math.abs(units) / POWERS_OF_TEN[decimals];
        out.append(affixes.prefix());
        printWhole(whole, out);
        printFraction(Math.abs(units) - whole * POWERS_OF_TEN[decimals], out);
        out.append(affixes.suffix());
        return true;
    }

    /** The number as a count of the smallest unit shown, such as cents. */
    private long unitsOf(Number number) {
        if (number instanceof Integer || number instanceof Long) {
            long whole = number.longValue();
            return whole > -LARGEST && whole < LARGEST ? whole * POWERS_OF_TEN[decimals] : NOT_EVERYDAY;
        }
        if (number instanceof BigDecimal exact && isEveryday(exact)) {
            return exact.setScale(decimals, RoundingMode.HALF_EVEN)
                    .scaleByPowerOfTen(decimals)
                    .longValue();
        }
        if (number instanceof Double inexact) {
            double units = inexact * POWERS_OF_TEN[decimals];
            double rounded = Math.rint(units);
            // Near a half, the error of the multiplication could decide the rounding.
            boolean clear = Math.abs(units) < LARGEST && Math.abs(units - rounded) < 0.49;
            return clear ? (long) rounded : NOT_EVERYDAY;
        }
        return NOT_EVERYDAY;
    }

    private static boolean isEveryday(BigDecimal number) {
        return Math.abs((long) number.scale()) <= MOST_DIGITS && number.precision() - number.scale() <= MOST_DIGITS;
    }

    private void printWhole(long whole, TextBuffer out) {
        if (groupSize == 0 || TextBuffer.digitsOf(whole) <= groupSize) {
            out.appendDigits(whole, 1, zero);
            return;
        }
        long higher = whole / POWERS_OF_TEN[groupSize];
        printWhole(higher, out);
        out.append(comma);
        out.appendDigits(whole - higher * POWERS_OF_TEN[groupSize], groupSize, zero);
    }

    private void printFraction(long fraction, TextBuffer out) {
        long shown = fraction;
        int width = decimals;
        while (width > leastDecimals && shown % 10 == 0) {
            shown /= 10;
            width--;
        }
        if (width > 0) {
            out.append(point);
            out.appendDigits(shown, width, zero);
        }
    }

    private record Affixes(String prefix, String suffix) {}
}
