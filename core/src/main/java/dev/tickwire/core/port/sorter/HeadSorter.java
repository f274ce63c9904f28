package dev.tickwire.core.port.sorter;

import dev.tickwire.core.collections.LazyHeap;
import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/** An exact sorter for a scheduler that gives it at most one packet of each queue, and so needs no lines. */
final class HeadSorter implements Sorter {
    private final Packet[] heads;
    private final LazyHeap order;

    HeadSorter(int queues) {
        heads = new Packet[queues];
        order = new LazyHeap();
    }

    @Override
    public void add(Packet packet) {
        heads[packet.queue] = packet;
        order.add(packet.queue, packet.rank, packet.admission);
    }

    @Override
    public Packet remove() {
        return heads[order.removeFirst()];
    }

    @Override
    public boolean isEmpty() {
        return order.isEmpty();
    }

    @Override
    public boolean canEvict() {
        return true;
    }

    @Override
    public @Nullable Packet evict(int queue) {
        return order.remove(queue) ? heads[queue] : null;
    }
}
