package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import java.util.Arrays;

/** The bytes that each queue may send in a round. */
final class Quanta {
    private static final long MAX_BYTES = 1L << 60;

    /** It has the name of a queue's own key, by which a queue that sets its quantum is known. */
    static final Param<Long> QUANTUM = Param.size(
                    "quantum", "The quantum of a queue of weight 1, for the queues that have none of their own")
            .between(1, 1L << 50)
            .optional("by weight, the least being the largest packet");

    private final Settings scheduler;
    private final Fraction sum;
    private long[] bytes;

    Quanta(Settings scheduler, PortSpec port) {
        this.scheduler = scheduler;
        sum = port.sum(queue -> Fraction.of(of(queue)));
        bytes = port.onDemand() ? new long[0] : port.longs(this::of);
    }

    void addQueues(QueueRun run) {
        bytes = Arrays.copyOf(bytes, run.end());
        Arrays.fill(bytes, run.first(), run.end(), of(run.spec()));
    }

    long of(QueueSpec queue) {
        if (!scheduler.given(QUANTUM) || queue.settings().given(QUANTUM)) {
            return queue.quantum();
        }
        Fraction scaled = queue.weight().times(scheduler.get(QUANTUM));
        return Math.max(1, scaled.min(Fraction.of(MAX_BYTES)).round());
    }

    long of(int queue) {
        return bytes[queue];
    }

    /** The sum of the other queues' quanta. */
    Fraction ofAllBut(QueueSpec queue) {
        return sum.minus(Fraction.of(of(queue)));
    }
}
