package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * Weighted round robin: in its turn a queue sends its weight in packets, whatever their size. If the least weight is
 * below 1, all are scaled to make it 1. The fraction of a weight is carried from turn to turn.
 *
 * <p>It has no guarantee in bytes, since a queue's packets may be as small as they like.
 */
final class WeightedRoundRobin extends RoundScheduler {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "wrr",
            "Weighted round robin: each queue's weight in packets a round",
            List.of(),
            (settings, port) -> new WeightedRoundRobin(port));

    private static final Fraction MAX_PACKETS = Fraction.of(1L << 60);

    /** The packets that each queue has been allowed since it joined the round. */
    private final RationalAccumulator[] allowed;

    private final int largestPacket;
    private long packetsLeft;

    private WeightedRoundRobin(PortSpec port) {
        super(port);
        largestPacket = port.largestPacket();
        Fraction unit = port.leastWeight().min(Fraction.ONE);
        allowed = new RationalAccumulator[port.queues().size()];
        for (QueueRun run : port.runs()) {
            RationalAccumulator like =
                    new RationalAccumulator(run.spec().weight().dividedBy(unit).min(MAX_PACKETS));
            for (int queue = run.first(); queue < run.first() + run.count(); queue++) {
                allowed[queue] = new RationalAccumulator(like);
            }
        }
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
