package dev.tickwire.emulator.trace;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.build.Plan;
import java.math.BigInteger;

/** Turns cycles into a format's unit of time, each on its own and rounded down, so that there is no drift. */
final class TimeUnits {
    private final Fraction unitsPerCycle;
    private final long numerator;
    private final long denominator;

    /** Up to this cycle the product fits in a {@code long}. */
    private final long lastQuickCycle;

    TimeUnits(Fraction unitsPerSecond, Fraction clockHz) {
        unitsPerCycle = unitsPerSecond.dividedBy(clockHz);
        numerator = unitsPerCycle.numerator().longValue();
        denominator = unitsPerCycle.denominator().longValue();
        boolean fits =
                unitsPerCycle.numerator().max(unitsPerCycle.denominator()).bitLength() < Long.SIZE;
        lastQuickCycle = fits ? Long.MAX_VALUE / numerator : -1;
    }

    static TimeUnits nanoseconds(Plan plan) {
        return new TimeUnits(Fraction.of(1_000_000_000), plan.settings().clockHz());
    }

    long of(long cycle) {
        if (cycle <= lastQuickCycle) {
            return cycle * numerator / denominator;
        }
        BigInteger units =
                unitsPerCycle.numerator().multiply(BigInteger.valueOf(cycle)).divide(unitsPerCycle.denominator());
        if (units.bitLength() >= Long.SIZE) {
            throw tooLate(cycle);
        }
        return units.longValue();
    }

    static BadInput tooLate(long cycle) {
        return new BadInput("--trace: cycle " + cycle
                + " is past the limit of time that the format can hold; end the trace sooner with --trace-to");
    }
}
