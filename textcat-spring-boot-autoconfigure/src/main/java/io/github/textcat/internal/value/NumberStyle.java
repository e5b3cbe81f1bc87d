package io.github.textcat.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JDK number format that threads can share. A {@link NumberLayout} prints everyday numbers. The rest go to a copy of
 * the format, which is several times slower.
 */
public final class NumberStyle {

    private static final int MOST_PRINTED_DECIMALS = 15;

    private static final List<Number> PROBES =
            List.of(0, 7, -1_234_567_890L, new BigDecimal("0.5"), new BigDecimal("-1234.56789"));

    private final NumberFormat prototype;
    private final @Nullable NumberLayout layout;
    private final boolean scientific;
    private final boolean signedZero;

    /** With {@code signedZero}, a number that rounds to zero from below keeps its minus sign, as it does in the JDK. */
    NumberStyle(NumberFormat prototype, boolean signedZero) {
        this.prototype = prototype;
        this.signedZero = signedZero;
        DecimalFormat decimal = prototype instanceof DecimalFormat known ? known : null;
        this.scientific = decimal != null && decimal.toPattern().contains("E0");
        NumberLayout guess = decimal == null ? null : NumberLayout.of(decimal);
        // The probes detect what a layout can't print, such as a percentage or an exponent.
        this.layout = guess != null && PROBES.stream().allMatch(probe -> agrees(guess, probe)) ? guess : null;
    }

    private boolean agrees(NumberLayout guess, Number probe) {
        TextBuffer printed = new TextBuffer(32);
        return !guess.print(probe, printed) || copy().format(probe).contentEquals(printed);
    }

    public void print(Number number, TextBuffer out) {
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
}
