package dev.tickwire.emulator.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;

/** How inexact numbers are written in files. */
public final class Numbers {
    /** {@code Double.toString} differs between Java releases; a fixed number of digits does not. */
    private static final MathContext DIGITS = new MathContext(15);

    /** Each is exact as a double too. */
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private Numbers() {}

    /** A finite value, without an exponent where it is whole. */
    public static BigDecimal decimal(double value) {
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    /** Writes the digits of {@link #decimal}, with no exponent. Values of a usual size need no allocation. */
    public static void write(double value, OutputFile out) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            out.number((long) value);
            return;
        }
        if (value < 1e-4 || value >= 1e14) {
            out.ascii(decimal(value).toPlainString());
            return;
        }
        int decimals = 1;
        while (value * (double) POWERS_OF_TEN[decimals] < 1e14) {
            decimals++;
        }
        long one = POWERS_OF_TEN[decimals];
        long digits = roundedProduct(value, (double) one);
        out.number(digits / one);
        long fraction = digits % one;
        if (fraction > 0) {
            for (; fraction % 10 == 0; fraction /= 10) {
                decimals--;
            }
            out.put('.').digits(fraction, decimals);
        }
    }

    /** The exact product, rounded half up. The double's own rounding error matters only if it has made a tie. */
    private static long roundedProduct(double value, double factor) {
        double product = value * factor;
        long whole = (long) product;
        double fraction = product - (double) whole;
        return fraction > 0.5 || (fraction == 0.5 && Math.fma(value, factor, -product) >= 0) ? whole + 1 : whole;
    }
}
