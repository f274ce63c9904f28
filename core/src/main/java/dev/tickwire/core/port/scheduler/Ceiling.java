package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.conditioner.TokenBucket;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import java.util.Optional;

/**
 * The {@code max_rate} of a queue, or of each in a run of queues that are alike.
 *
 * @param depth 0 for a queue of the port's own scheduler, 1 for one of its queues, and so on
 * @param leavesEach how many of the port's queues lie under each: 1, unless it has queues of its own
 * @param rate bytes per cycle
 */
public record Ceiling(
        String name, int depth, int firstLeaf, int leavesEach, int count, Fraction rate, long burstBytes) {
    public static final Param<Fraction> MAX_RATE = Param.byteRate(
                    "max_rate", "The most that the queue may send, even when the port is otherwise idle")
            .between(1e-11, 1e9)
            .optional("no ceiling");

    public static final Param<Long> BURST = Param.size("cburst", "What the queue can save up toward its max_rate")
            .between(1, TokenBucket.MAX_DEPTH)
            .optional("the largest packet, or under a round robin the queue's turn");

    /** The ceiling of a run of the queues of one level, if they have one. */
    public static Optional<Ceiling> of(QueueRun run, HierarchicalScheduler level, int depth, int largestPacket) {
        Settings queue = run.spec().settings();
        if (!queue.given(MAX_RATE)) {
            return Optional.empty();
        }
        Fraction rate = queue.get(MAX_RATE);
        long usual = Math.max(Math.max(largestPacket, level.turnBytes(run.first())), rate.ceil());
        long burst = queue.find(BURST).orElse(Math.min(usual, TokenBucket.MAX_DEPTH));
        if (burst < rate.ceil()) {
            throw queue.error(
                    BURST,
                    "cburst is less than a cycle's worth of max_rate, so the queue could never reach it; give at least "
                            + rate.ceil() + " B");
        }
        Leaves leaves = level.leaves();
        return Optional.of(new Ceiling(
                run.spec().name(),
                depth,
                leaves.firstOf(run.first()),
                leaves.widthOf(run.first()),
                run.count(),
                rate,
                burst));
    }

    /** Whether it limits this one of the port's queues. */
    public boolean covers(int leaf) {
        return leaf >= firstLeaf && leaf < firstLeaf + leavesEach * count;
    }
}
