package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Strict priority: the lowest priority number that has a packet, and within one priority the order of admission. */
final class Priority extends RankScheduler implements Guarantees {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "priority",
            "Strict priority, by each queue's priority",
            List.of(),
            (settings, port) -> new Priority(port, QueueSpec::priority));

    private final PortSpec port;
    private final long[] priority;

    Priority(PortSpec port, ToLongFunction<QueueSpec> priorityOf) {
        super(port.sortingExactly(), 1); // Hardware needs no sorter for this.
        this.port = port;
        priority = port.longs(priorityOf);
    }

    @Override
    protected long rank(Packet packet, long now) {
        return priority[packet.queue];
    }

    /** A queue alone at the top gets the port's rate C. It waits for the packet on the wire, then its own: 2L/C. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        for (int other = 0; other < priority.length; other++) {
            if (other != queue && priority[other] <= priority[queue]) {
                return Optional.empty();
            }
        }
        return Optional.of(Guarantee.of(port, port.rate(), 0, 2).strict());
    }

    /** The queues at the top have together what one would have alone. */
    @Override
    public Optional<Pool> pool() {
        long top = Arrays.stream(priority).min().orElse(0);
        return Optional.of(new Pool(queue -> priority[queue] == top, Guarantee.of(port, port.rate(), 0, 2)));
    }
}
