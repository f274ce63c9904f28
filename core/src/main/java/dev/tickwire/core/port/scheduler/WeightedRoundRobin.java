package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.List;

/**
 * Weighted round robin: in its turn a queue sends its weight in packets, whatever their size. If the least weight is
 * below 1, all are scaled to make it 1. The fraction of a weight is carried from turn to turn.
 *
 * <p>It has no guarantee in bytes, since a queue's packets may be as small as they like.
 */
final class WeightedRoundRobin extends RoundScheduler implements Recycling {
    static final Algorithm<Scheduler.Factory> TYPE = new Algorithm<>(
            "wrr", "Weighted round robin: each queue's weight in packets a round", List.of(), (Recycling.Factory)
                    (settings, port) -> new WeightedRoundRobin(port));

    private static final Fraction MAX_PACKETS = Fraction.of(1L << 60);

    /** The packets that each queue has been allowed since it joined the round. */
    private RationalAccumulator[] allowed;

    private final Fraction unit;
    private final int largestPacket;
    private long packetsLeft;

    private WeightedRoundRobin(PortSpec port) {
        super(port);
        largestPacket = port.largestPacket();
        unit = port.leastWeight().min(Fraction.ONE);
        allowed = new RationalAccumulator[port.standingQueues()];
        port.standingRuns().forEach(this::allow);
    }

    private void allow(QueueRun run) {
        RationalAccumulator like =
                new RationalAccumulator(run.spec().weight().dividedBy(unit).min(MAX_PACKETS));
        for (int queue = run.first(); queue < run.end(); queue++) {
            allowed[queue] = new RationalAccumulator(like);
        }
    }

    @Override
    public void addQueues(QueueRun run) {
        growTo(run.end());
        allowed = Arrays.copyOf(allowed, run.end());
        allow(run);
    }

    @Override
    public boolean isSpent(int queue) {
        return queues.isEmpty(queue);
    }

    @Override
    public Packet dequeue(long now) {
        int queue = round.current();
        if (beginTurn()) {
            long before = allowed[queue].value();
            packetsLeft = allowed[queue].advance(1) - before;
        }
        queues.head(queue).startTag = packetsLeft;
        return take(queue, --packetsLeft == 0);
    }

    @Override
    void loseCredit(int queue) {
        allowed[queue].restartAt(0);
    }

    @Override
    public long turnBytes(int queue) {
        return (long) ((double) new RationalAccumulator(allowed[queue]).advance(1) * largestPacket);
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("packets_left", "", 1);
    }
}
