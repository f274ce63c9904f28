package dev.tickwire.core.port.sorter;

import java.util.function.LongUnaryOperator;

/** Rounds a rank down to a multiple of 2^-f cycles, and gives the least rank that rounds to the same. */
final class TagRounding implements LongUnaryOperator {
    /** A whole number of units that is also a whole number of steps. */
    private final long period;

    private final int stepsPerPeriodLog2;

    /** The start of a recent period. Counting from here keeps the steps even where ranks wrap round at 2^64. */
    private long origin;

    TagRounding(int fractionBits, long unitsPerCycle) {
        period = unitsPerCycle << Math.max(0, -fractionBits);
        stepsPerPeriodLog2 = Math.max(0, fractionBits);
    }

    @Override
    public long applyAsLong(long rank) {
        long phase = Math.floorMod(rank - origin, period);
        origin = rank - phase;
        long steps = (phase << stepsPerPeriodLog2) / period;
        return origin - ((-steps * period) >> stepsPerPeriodLog2);
    }
}
