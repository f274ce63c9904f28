package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.math.Fraction;
import java.util.List;

/** The port's rate, divided among its queues by weight. */
final class WeightShares {
    private final List<QueueSpec> queues;
    private final Fraction ratePerWeight;

    WeightShares(PortSpec port) {
        queues = port.queues();
        ratePerWeight = port.rate().dividedBy(port.sum(QueueSpec::weight));
    }

    /** Bytes per cycle. */
    Fraction rateOf(QueueSpec queue) {
        return queue.weight().times(ratePerWeight);
    }

    Fraction rateOf(int queue) {
        return rateOf(queues.get(queue));
    }
}
