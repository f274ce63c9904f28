package dev.tickwire.core.fabric;

import dev.tickwire.core.math.Fraction;

/** A fabric's time slots. Slot k begins at the instant k times their length, whether or not earlier slots were used. */
final class SlotClock {
    private static final long MAX_DENOMINATOR = 1L << 38;

    /** A slot lasts {@code length / denominator} cycles. The product of the two fits a {@code long}. */
    private final long length;

    private final long denominator;
    private final long wholeCycles;
    private final long extraParts;

    /** The next slot begins at {@code cycle + parts / denominator}. */
    private long cycle;

    private long parts;

    SlotClock(Fraction slotCycles) {
        long largest = (long) Math.min(MAX_DENOMINATOR, Math.sqrt(0x1p61 / slotCycles.doubleValue()));
        Fraction exact = slotCycles.limitedTo(Math.max(1, largest));
        length = Math.max(1, exact.numerator().longValueExact());
        denominator = exact.signum() == 0 ? largest : exact.denominator().longValueExact();
        wholeCycles = length / denominator;
        extraParts = length % denominator;
    }

    /** The cycle in which the next slot begins. */
    long cycle() {
        return cycle;
    }

    /** Passes over the slots that begin before the given cycle. */
    void skipTo(long earliest) {
        if (cycle < earliest) {
            long ahead = Math.floorMod(-(earliest % length) * denominator, length);
            cycle = earliest + ahead / denominator;
            parts = ahead % denominator;
        }
    }

    /** Uses the next slot, and returns its end, rounded up to a cycle. */
    long take() {
        cycle += wholeCycles;
        parts += extraParts;
        if (parts >= denominator) {
            parts -= denominator;
            cycle++;
        }
        return cycle + Long.signum(parts);
    }
}
