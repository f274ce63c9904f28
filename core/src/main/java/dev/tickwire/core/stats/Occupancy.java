package dev.tickwire.core.stats;

/** What waited in a place, over time. */
public record Occupancy(
        double meanPackets,
        long maxPackets,
        double meanBytes,
        long maxBytes,
        double deviationPackets,
        long p99Packets) {}
