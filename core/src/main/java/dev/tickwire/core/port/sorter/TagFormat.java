package dev.tickwire.core.port.sorter;

import java.util.OptionalInt;

/**
 * The fixed point in which hardware keeps a tag, as a number of cycles.
 *
 * @param bits the width, fraction bits included; without it a tag never wraps round
 * @param fractionBits the bits after the point, negative for a step of several cycles; without it nothing is rounded
 */
public record TagFormat(OptionalInt bits, OptionalInt fractionBits) {
    /** The most fraction bits either way, which keeps the rounding within a {@code long}. */
    public static final int MAX_FRACTION_BITS = 24;

    boolean isExact() {
        return bits.isEmpty() && fractionBits.isEmpty();
    }

    /** Half the span after which tags repeat, in units of rank, or 0 if that is beyond what ranks can span. */
    long halfRange(long unitsPerCycle) {
        if (bits.isEmpty()) {
            return 0;
        }
        int shift = bits.getAsInt() - fractionBits.orElse(0) - 1;
        return shift < Long.numberOfLeadingZeros(unitsPerCycle) - 2 ? unitsPerCycle << shift : 0;
    }

    /** The least width that tells apart tags this many whole cycles ahead of another and behind it. */
    int bitsToSpan(long cycles) {
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(cycles) + 1 + fractionBits.orElse(0));
    }
}
