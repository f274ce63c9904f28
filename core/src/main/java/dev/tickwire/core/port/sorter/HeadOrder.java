package dev.tickwire.core.port.sorter;

import dev.tickwire.core.collections.LazyHeap;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Orders queues by the rank of their head packets, which stay where they are. The port's sorter does it, on a token for
 * each head. An ideal one needs only the numbers, and so is spared the tokens.
 */
public final class HeadOrder {
    private final PacketQueues queues;
    private final LazyHeap ideal = new LazyHeap();
    private final @Nullable Sorter sorter;
    private final Packet[] tokens;

    public HeadOrder(PacketQueues queues, Sorter.Factory sorters, Sorter.Needs needs) {
        this.queues = queues;
        sorter = sorters.equals(Sorter.Factory.EXACT) ? null : sorters.create(needs);
        tokens = new Packet[sorter == null ? 0 : needs.queues()];
        Arrays.setAll(tokens, queue -> new Packet());
    }

    /** See {@link Sorter#admits}. */
    public boolean admits(long rank) {
        return sorter == null || sorter.admits(rank);
    }

    public boolean isEmpty() {
        return sorter == null ? ideal.isEmpty() : sorter.isEmpty();
    }

    /** Adds a queue that is not there, by the rank and admission of its head. */
    public void add(int queue, long rank, long admission) {
        if (sorter == null) {
            ideal.add(queue, rank, admission);
        } else {
            Packet token = tokens[queue];
            token.copyFrom(queues.head(queue));
            token.queue = queue;
            token.rank = rank;
            token.admission = admission;
            sorter.add(token);
        }
    }

    /** Takes out the queue to serve next. There must be one. */
    public int removeFirst() {
        return sorter == null ? ideal.removeFirst() : sorter.remove().queue;
    }

    /** See {@link Sorter#restart}. */
    public void restart() {
        if (sorter != null) {
            sorter.restart();
        }
    }

    public boolean canRemove() {
        return sorter == null || sorter.canEvict();
    }

    /** Takes a queue out, and returns whether it could. */
    public boolean remove(int queue) {
        return sorter == null ? ideal.remove(queue) : sorter.evict(queue) != null;
    }
}
