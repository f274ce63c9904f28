package dev.tickwire.core.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An exact rational number, in lowest terms with a positive denominator. It allocates, so it is for set-up only. */
public final class Fraction implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);

    private static final int MAX_DOUBLE_DIGITS = 17;

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Fraction(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Fraction of(long whole) {
        return new Fraction(BigInteger.valueOf(whole), BigInteger.ONE);
    }

    public static Fraction of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Fraction of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("the denominator must not be zero: " + numerator + "/0");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return new Fraction(numerator, BigInteger.ONE);
        }
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            return reduced(numerator.longValue(), denominator.longValue());
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Fraction(numerator.divide(divisor), denominator.divide(divisor));
    }

    /** Euclid's algorithm on longs, which is many times cheaper than on big numbers. */
    private static Fraction reduced(long numerator, long denominator) {
        long common = Math.abs(denominator);
        for (long rest = Math.abs(numerator); rest != 0; ) {
            long remainder = common % rest;
            common = rest;
            rest = remainder;
        }
        long divisor = denominator < 0 ? -common : common;
        return new Fraction(BigInteger.valueOf(numerator / divisor), BigInteger.valueOf(denominator / divisor));
    }

    public static Fraction of(BigDecimal value) {
        return value.scale() <= 0
                ? of(value.toBigIntegerExact(), BigInteger.ONE)
                : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    /** The shortest decimal that reads back as {@code value}, so that 0.1 is one tenth. */
    public static Fraction of(double value) {
        // Double.toString is not always the shortest before Java 19, and results must not depend on the JVM.
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; digits < MAX_DOUBLE_DIGITS; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == value) {
                return of(rounded);
            }
        }
        return of(exact.round(new MathContext(MAX_DOUBLE_DIGITS, RoundingMode.HALF_EVEN)));
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public Fraction plus(Fraction other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        return of(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Fraction minus(Fraction other) {
        return plus(new Fraction(other.numerator.negate(), other.denominator));
    }

    public Fraction times(Fraction other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Fraction times(long factor) {
        return times(of(factor));
    }

    public Fraction dividedBy(Fraction other) {
        return other.equals(ONE)
                ? this
                : of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Fraction dividedBy(long divisor) {
        return dividedBy(of(divisor));
    }

    public Fraction min(Fraction other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Fraction max(Fraction other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Fraction abs() {
        return new Fraction(numerator.abs(), denominator);
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Rounds down; like {@link #ceil} and {@link #round}, it throws if the result does not fit a long. */
    public long floor() {
        return rounded(RoundingMode.FLOOR).longValueExact();
    }

    public long ceil() {
        return rounded(RoundingMode.CEILING).longValueExact();
    }

    /** The nearest whole number; halves go away from zero. */
    public long round() {
        return rounded(RoundingMode.HALF_UP).longValueExact();
    }

    private BigInteger rounded(RoundingMode mode) {
        if (isWhole()) {
            return numerator;
        }
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), 0, mode)
                .toBigInteger();
    }

    public double doubleValue() {
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            return numerator.doubleValue() / denominator.doubleValue();
        }
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The nearest fraction whose denominator is at most {@code maxDenominator}. */
    public Fraction limitedTo(long maxDenominator) {
        if (maxDenominator < 1) {
            throw new IllegalArgumentException("maxDenominator must be at least 1: " + maxDenominator);
        }
        BigInteger limit = BigInteger.valueOf(maxDenominator);
        if (denominator.compareTo(limit) <= 0) {
            return this;
        }
        // The answer is the continued fraction's last convergent that fits, or the last semiconvergent after it.
        Fraction previous = new Fraction(BigInteger.ONE, BigInteger.ZERO);
        Fraction convergent = of(rounded(RoundingMode.FLOOR), BigInteger.ONE);
        Fraction rest = minus(convergent);
        while (true) {
            Fraction inverse = ONE.dividedBy(rest);
            BigInteger term = inverse.rounded(RoundingMode.FLOOR);
            BigInteger largestTerm = limit.subtract(previous.denominator).divide(convergent.denominator);
            if (term.compareTo(largestTerm) > 0) {
                return nearerOf(convergent, convergent.continued(largestTerm, previous));
            }
            Fraction next = convergent.continued(term, previous);
            previous = convergent;
            convergent = next;
            rest = inverse.minus(of(term, BigInteger.ONE));
        }
    }

    private Fraction continued(BigInteger term, Fraction previous) {
        return new Fraction(
                term.multiply(numerator).add(previous.numerator),
                term.multiply(denominator).add(previous.denominator));
    }

    private Fraction nearerOf(Fraction first, Fraction second) {
        return minus(first).abs().compareTo(minus(second).abs()) <= 0 ? first : second;
    }

    @Override
    public int compareTo(Fraction other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** A decimal where one is exact ({@code 1.25}), otherwise a ratio ({@code 1/3}). */
    @Override
    public String toString() {
        BigInteger powerOfTen = BigInteger.TEN.pow(denominator.bitLength());
        if (powerOfTen.mod(denominator).signum() != 0) {
            return numerator + "/" + denominator;
        }
        return new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString();
    }
}
