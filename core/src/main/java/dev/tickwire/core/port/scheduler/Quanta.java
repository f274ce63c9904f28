package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;

/** The bytes that each queue may send in a round. */
final class Quanta {
    private static final long MAX_BYTES = 1L << 60;

    /** It has the name of a queue's own key, by which a queue that sets its quantum is known. */
    static final Param<Long> QUANTUM = Param.size(
                    "quantum", "The quantum of a queue of weight 1, for the queues that have none of their own")
            .between(1, 1L << 50)
            .optional("by weight, the least being the largest packet");

    private final long[] bytes;
    private final Fraction sum;

    Quanta(Settings scheduler, PortSpec port) {
        bytes = port.longs(queue -> of(scheduler, queue));
        sum = port.sum(queue -> Fraction.of(of(scheduler, queue)));
    }

    private static long of(Settings scheduler, QueueSpec queue) {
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
    Fraction ofAllBut(int queue) {
        return sum.minus(Fraction.of(bytes[queue]));
    }
}
