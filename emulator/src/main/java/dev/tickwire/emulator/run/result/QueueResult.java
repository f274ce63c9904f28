package dev.tickwire.emulator.run.result;

import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Occupancy;
import java.util.List;

/**
 * The results of a queue, or of the queues of a flow's members together.
 *
 * @param queueingDelay from arrival to start
 */
public record QueueResult(
        String name,
        int count,
        Counts counts,
        DelayMeter queueingDelay,
        double jitter,
        Occupancy occupancy,
        List<Metric> figures) {}
