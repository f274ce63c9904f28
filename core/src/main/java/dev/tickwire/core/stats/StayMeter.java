package dev.tickwire.core.stats;

import dev.tickwire.core.packet.Packet;

/** The mean and the longest of the times that packets spend in a place. It keeps no histogram, so it costs little. */
public final class StayMeter {
    private final DelayTally stays = new DelayTally();

    /** Counts a stay, unless the packet was born in the warm-up. */
    public void record(Packet packet, long cycles) {
        if (packet.measured()) {
            stays.record(cycles);
        }
    }

    public void add(StayMeter other) {
        stays.add(other.stays);
    }

    /** Gives the figures of the stays, if there were any. */
    public void report(Metrics figures) {
        if (stays.count() > 0) {
            figures.add("packets", Metric.Unit.COUNT, (double) stays.count());
            stays.report(figures, "time");
        }
    }
}
