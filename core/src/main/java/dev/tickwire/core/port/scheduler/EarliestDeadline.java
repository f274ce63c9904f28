package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/** Earliest deadline first: a packet's deadline is its arrival plus its queue's delay budget. */
final class EarliestDeadline extends RankScheduler {
    private static final long MAX_BUDGET = 1L << 60;

    static final Param<Long> BUDGET = Param.time("delay_budget", "For edf: from a packet's arrival to its deadline")
            .between(0, MAX_BUDGET)
            .optional("the time of the largest packet at the queue's reserve");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "edf",
            "Earliest deadline first, by each queue's delay_budget",
            List.of(),
            (settings, port) -> new EarliestDeadline(port));

    private final long[] budgetCycles;

    /** Whether a packet can be ranked later than it came. */
    private final boolean mayHold;

    private EarliestDeadline(PortSpec port) {
        super(port, 1);
        mayHold = port.mayHold();
        budgetCycles = port.longs(queue -> queue.settings()
                .find(BUDGET)
                .orElseGet(() -> Fraction.of(port.largestPacket())
                        .dividedBy(queue.reserve())
                        .min(Fraction.of(MAX_BUDGET))
                        .ceil()));
    }

    @Override
    protected long rank(Packet packet, long now) {
        packet.finishTag = (mayHold ? packet.arrival : now) + budgetCycles[packet.queue];
        return packet.finishTag;
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("", "deadline", 1);
    }
}
