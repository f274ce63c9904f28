package dev.tickwire.core.config.unit;

import dev.tickwire.core.math.Fraction;

/**
 * A rate of traffic.
 *
 * @param perCycle bytes per cycle, or packets per cycle if {@code inPackets}
 * @param inPackets whether the rate counts packets, as {@code 14.88 Mpps} does
 */
public record Rate(Fraction perCycle, boolean inPackets) {
    /** The rate in bytes, given the mean size of a packet in bytes. */
    public Fraction bytesPerCycle(Fraction meanSize) {
        return inPackets ? perCycle.times(meanSize) : perCycle;
    }
}
