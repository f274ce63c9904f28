package dev.tickwire.core.stats;

/** How full a place was over a run. */
public record Occupancy(double meanPackets, long maxPackets, double meanBytes, long maxBytes) {}
