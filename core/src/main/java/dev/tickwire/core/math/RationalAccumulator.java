package dev.tickwire.core.math;

/**
 * A time or tag that advances by a rational step for each unit, with the remainder carried, so that it never drifts.
 * The value may wrap round: of two values, the earlier is the one whose difference from the other is negative.
 */
public final class RationalAccumulator {
    /** With at most 2^24 units at once, this keeps the remainder within a {@code long}. */
    private static final long MAX_DENOMINATOR = 1L << 38;

    private final long whole;
    private final long numerator;
    private final long denominator;
    private long value;
    private long remainder;

    /** Starts at 0, and advances by the given step for each unit. */
    public RationalAccumulator(Fraction step) {
        Fraction exact = step.limitedTo(MAX_DENOMINATOR);
        whole = exact.floor();
        denominator = exact.denominator().longValueExact();
        numerator = exact.numerator().mod(exact.denominator()).longValueExact();
    }

    /** Starts at 0, with another's step. Much cheaper than working the step out again. */
    public RationalAccumulator(RationalAccumulator like) {
        whole = like.whole;
        numerator = like.numerator;
        denominator = like.denominator;
    }

    /** The value, rounded down. */
    public long value() {
        return value;
    }

    /** The value, rounded up. */
    public long ceiling() {
        return value + Long.signum(remainder);
    }

    /** The value, with its remainder. */
    public Fraction exact() {
        return Fraction.of(remainder, denominator).plus(Fraction.of(value));
    }

    /** The part of the value after the point. */
    public double fraction() {
        return numerator == 0 ? 0 : (double) remainder / (double) denominator;
    }

    /** Advances by that many steps, and returns the new value, rounded down. */
    public long advance(int units) {
        value += units * whole;
        if (numerator != 0) {
            long parts = remainder + units * numerator;
            value += parts / denominator;
            remainder = parts % denominator;
        }
        return value;
    }

    /** What the remainder is a number of parts of. */
    public long denominator() {
        return denominator;
    }

    /** What is carried beyond the value, for {@link #resume}. */
    public long remainder() {
        return remainder;
    }

    /** Goes on from an earlier value and remainder, so that one pacer can serve many tags. */
    public void resume(long earlierValue, long earlierRemainder) {
        value = earlierValue;
        remainder = earlierRemainder;
    }

    /** Moves to exactly this value. */
    public void restartAt(long newValue) {
        value = newValue;
        remainder = 0;
    }

    /** Moves to exactly this value unless it is there already or beyond, and returns the value, rounded down. */
    public long catchUpTo(long floor) {
        if (value - floor < 0) {
            restartAt(floor);
        }
        return value;
    }
}
