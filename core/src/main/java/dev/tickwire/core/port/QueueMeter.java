package dev.tickwire.core.port;

import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.DropCounts;
import dev.tickwire.core.stats.OccupancyMeter;
import dev.tickwire.core.stats.OfferMeter;
import dev.tickwire.core.stats.TrafficMeter;

/** The measurements of one queue, or of the queues of a flow's members together.
 *
 * @param firstQueue that of the run, at hand for the hot loop
 */
public record QueueMeter(
        QueueRun queues,
        int firstQueue,
        OfferMeter offered,
        TrafficMeter sent,
        DropCounts drops,
        OccupancyMeter occupancy,
        ColourMeter colours) {

    QueueMeter(QueueRun queues, long warmupCycles, DelayMeter.Precision precision) {
        this(
                queues,
                queues.first(),
                new OfferMeter(),
                new TrafficMeter(queues.count(), warmupCycles, precision),
                new DropCounts(),
                new OccupancyMeter(warmupCycles),
                new ColourMeter());
    }
}
