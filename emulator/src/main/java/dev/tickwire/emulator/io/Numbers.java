package dev.tickwire.emulator.io;

import java.math.BigDecimal;
import java.math.MathContext;

/** How inexact numbers are written in files. */
public final class Numbers {
    /** {@code Double.toString} differs between Java releases; a fixed number of digits does not. */
    private static final MathContext DIGITS = new MathContext(15);

    private Numbers() {}

    /** A finite value, without an exponent where it is whole. */
    public static BigDecimal decimal(double value) {
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }
}
