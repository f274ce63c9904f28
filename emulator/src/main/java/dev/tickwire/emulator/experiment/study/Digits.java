package dev.tickwire.emulator.experiment.study;

import dev.tickwire.emulator.io.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a study's tables show them. */
final class Digits {
    private static final int SIGNIFICANT = 4;
    private static final int SIGNIFICANT_IN_AN_INTERVAL = 2;

    private Digits() {}

    /** Four significant digits, and all before the point. Empty for what is not a number. */
    static String of(double value) {
        return rounded(value, SIGNIFICANT);
    }

    /** The half width of an interval, or nothing if there is none. */
    static String plusMinus(double halfWidth) {
        return halfWidth > 0 ? "±" + rounded(halfWidth, SIGNIFICANT_IN_AN_INTERVAL) : "";
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal exact = Numbers.decimal(value);
        return exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())))
                .stripTrailingZeros()
                .toPlainString();
    }
}
