package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * Waiting-time priority (Kleinrock's time-dependent priorities, as Tufail, Jennes and Leduc 1999 cite it): the head
 * packet with the greatest waiting time × weight goes first. Under heavy load, mean waits go as 1/weight.
 *
 * <p>Priorities grow at different speeds and cross, so each choice scans the backlogged queues.
 */
final class WaitingTimePriority extends RoundScheduler {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "wtp",
            "Waiting-time priority: the greatest wait times the queue's weight",
            List.of(),
            (settings, port) -> new WaitingTimePriority(port));

    private final double[] weight;

    private WaitingTimePriority(PortSpec port) {
        super(port);
        weight = port.relativeWeights();
    }

    @Override
    public Packet dequeue(long now) {
        Packet best = queues.head(round.current());
        double highest = -1;
        for (int i = 0, queue = round.current(); i < round.size(); i++, queue = round.after(queue)) {
            Packet head = queues.head(queue);
            double priority = (double) (now - head.arrival) * weight[queue];
            if (priority > highest || (priority == highest && head.admission < best.admission)) {
                best = head;
                highest = priority;
            }
        }
        best.finishTag = Math.round(highest);
        return take(best.queue, false);
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("", "weighted_wait", 1);
    }
}
