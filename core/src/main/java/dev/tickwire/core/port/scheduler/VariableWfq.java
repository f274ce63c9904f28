package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * V-WFQ (Dalakoti 2007, section 3.3). It has queues of its own, served by WFQ, and the {@link PriorityTable} shifts a
 * packet to a lower one as congestion grows. Congestion is all waiting packets over the capacity of the queues that
 * hold more than λ: 0 if none does, and at most 1.
 *
 * <p>The thesis's routine against out-of-order service is garbled, so this follows its aim: a packet goes to the
 * table's queue or to the lowest that holds a packet of higher ToS, whichever is lower. Where the text's example and
 * Table 2 differ, it follows the table.
 */
final class VariableWfq implements Scheduler, Traceable {
    /** What serves the queues. */
    enum Inner {
        WFQ(Wfq.TYPE),
        WRR(WeightedRoundRobin.TYPE);

        @SuppressWarnings("ImmutableEnumChecker") // An algorithm is a record of immutable parts.
        private final Algorithm<Factory> type;

        Inner(Algorithm<Factory> type) {
            this.type = type;
        }
    }

    private static final int MAX_QUEUES = Long.SIZE;
    private static final List<Fraction> PUBLISHED_WEIGHTS =
            LongStream.of(25, 15, 9, 5, 3, 1).mapToObj(Fraction::of).toList();

    private static final Param<List<Fraction>> WEIGHTS = Param.number("weights", "Its own queues' weights, top first")
            .between(1e-9, 1e12)
            .list()
            .optional("25, 15, 9, 5, 3, 1");
    private static final Param<Long> CAPACITY = Param.integer("capacity", "The packets that each of its queues holds")
            .between(1, 1L << 40)
            .orElse("1500");
    private static final Param<Long> LAMBDA = Param.integer(
                    "lambda", "A queue's capacity counts toward congestion when it holds more packets than this")
            .orElse("200");
    private static final Param<Boolean> ORDER_GUARD = Param.flag(
                    "order_guard", "Never put a packet in a queue above one that holds a higher ToS")
            .orElse("true");
    private static final Param<Inner> INNER =
            Param.choice("inner", "What serves its queues", Inner.class).orElse("wfq");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "v-wfq",
            "Variable WFQ: queues of its own, chosen by a packet's ToS and the congestion",
            List.of(WEIGHTS, CAPACITY, LAMBDA, PriorityTable.LEVELS, PriorityTable.TABLE, ORDER_GUARD, INNER),
            VariableWfq::new);

    private final PriorityTable table;
    private final long capacity;
    private final long lambda;
    private final boolean orderGuard;
    private final Scheduler inner;
    private final StandIns standIns = new StandIns();
    private final long[] length;

    /** The shifter's table: the packets of each ToS in each queue, and for each ToS a bit for each queue with any. */
    private final long[][] held;

    private final long[] queuesHolding = new long[PriorityTable.TOS_VALUES];
    private long packets;
    private int queuesAboveLambda;

    private VariableWfq(Settings settings, PortSpec port) {
        List<Fraction> weights = settings.find(WEIGHTS).orElse(PUBLISHED_WEIGHTS);
        if (weights.isEmpty() || weights.size() > MAX_QUEUES) {
            throw settings.error(WEIGHTS, "weights: give between 1 and " + MAX_QUEUES + ", one for each queue");
        }
        table = new PriorityTable(settings, weights.size());
        capacity = settings.get(CAPACITY);
        lambda = settings.get(LAMBDA);
        if (lambda >= capacity) {
            throw settings.error(
                    LAMBDA,
                    "lambda is " + lambda + ", so no queue could be congested; set it below the capacity, " + capacity);
        }
        orderGuard = settings.get(ORDER_GUARD);
        inner = settings.get(INNER).type.factory().create(settings, withQueues(port, weights, settings));
        length = new long[weights.size()];
        held = new long[PriorityTable.TOS_VALUES][weights.size()];
    }

    private static PortSpec withQueues(PortSpec port, List<Fraction> weights, Settings settings) {
        Rate rate = new Rate(port.rate(), false);
        List<QueueSpec> queues = weights.stream()
                .map(weight -> new QueueSpec("", port.rate(), rate, weight, 0, port.largestPacket(), settings))
                .toList();
        return port.withQueues(port.rate(), queues);
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        int tos = table.tosOf(packet);
        int queue = Math.max(table.queueOf(tos, congestion()), orderGuard ? lowestQueueAbove(tos) : 0);
        Packet standIn = standIns.of(packet, queue);
        if (length[queue] == capacity || !inner.enqueue(standIn, now)) {
            standIns.release(standIn);
            return false;
        }
        count(tos, queue, 1);
        return true;
    }

    @Override
    public Packet dequeue(long now) {
        Packet standIn = Objects.requireNonNull(inner.dequeue(now));
        count(table.tosOf(standIn), standIn.queue, -1);
        Packet packet = standIns.release(standIn);
        packet.startTag = standIn.queue + 1L;
        return packet;
    }

    private double congestion() {
        return queuesAboveLambda == 0 ? 0 : Math.min(1, (double) packets / (double) (queuesAboveLambda * capacity));
    }

    /** The lowest queue that holds a packet of higher ToS, or -1. */
    private int lowestQueueAbove(int tos) {
        long queues = 0;
        for (int higher = tos + 1; higher < queuesHolding.length; higher++) {
            queues |= queuesHolding[higher];
        }
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(queues);
    }

    private void count(int tos, int queue, int change) {
        queuesAboveLambda -= length[queue] > lambda ? 1 : 0;
        length[queue] += change;
        queuesAboveLambda += length[queue] > lambda ? 1 : 0;
        packets += change;
        held[tos][queue] += change;
        long bit = 1L << queue;
        queuesHolding[tos] = held[tos][queue] == 0 ? queuesHolding[tos] & ~bit : queuesHolding[tos] | bit;
    }

    @Override
    public void departed(long now) {
        inner.departed(now);
    }

    @Override
    public void idle(long now) {
        inner.idle(now);
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("shifted_to", "", 1);
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("congestion_percent", () -> Math.round(100 * congestion()));
        Traceable.of(inner).gauges(gauges);
    }
}
