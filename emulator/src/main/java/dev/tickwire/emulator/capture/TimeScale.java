package dev.tickwire.emulator.capture;

import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;

/** Turns a trace's times into cycles. Each is converted exactly and on its own, so there is no drift. */
final class TimeScale {
    private static final long MILLION = 1_000_000;

    /** Below it, a million times the numerator fits a long with room to spare. */
    private static final int FAST_NUMERATOR_BITS = 42;

    private final Fraction cyclesPerUnit;
    private final long numerator;
    private final long denominator;

    /** Times below this take the path that does not allocate: at 1 GHz, those within 70 years. */
    private final long fastLimit;

    TimeScale(Fraction cyclesPerUnit) {
        this.cyclesPerUnit = cyclesPerUnit;
        numerator = cyclesPerUnit.numerator().longValue();
        denominator = cyclesPerUnit.denominator().longValue();
        boolean small = cyclesPerUnit.numerator().bitLength() <= FAST_NUMERATOR_BITS
                && cyclesPerUnit.denominator().bitLength() < Long.SIZE;
        fastLimit = small ? Cycles.LAST / numerator : 0;
    }

    /** The cycle that contains {@code time}, which is not negative; {@link Cycles#NEVER} if no run can reach it. */
    long cycle(Timestamp time) {
        if (time.whole < fastLimit) {
            // Nested floors of a division equal one floor, so the trillionths can be scaled in two halves.
            long high = time.trillionths / MILLION * numerator;
            long low = time.trillionths % MILLION * numerator;
            return (time.whole * numerator + (high + low / MILLION) / MILLION) / denominator;
        }
        Fraction cycles = Fraction.of(time.trillionths, Timestamp.TRILLION)
                .plus(Fraction.of(time.whole))
                .times(cyclesPerUnit);
        return cycles.compareTo(Fraction.of(Cycles.LAST)) > 0 ? Cycles.NEVER : cycles.floor();
    }
}
