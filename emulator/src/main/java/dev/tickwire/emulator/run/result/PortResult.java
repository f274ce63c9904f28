package dev.tickwire.emulator.run.result;

import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Occupancy;
import java.util.List;

/**
 * The results of an output port.
 *
 * @param expansion the bytes on the wire for each byte of a packet: 1 without framing
 * @param fairness Jain's index of carried rate over weight, among the queues that were offered packets
 */
public record PortResult(
        String name,
        String scheduler,
        double rate,
        double expansion,
        Counts counts,
        double utilisation,
        double fairness,
        Occupancy occupancy,
        List<QueueResult> queues,
        List<Metric> figures) {

    /** The offered rate over the line rate. */
    public double load() {
        return counts.offeredRate() * expansion / rate;
    }
}
