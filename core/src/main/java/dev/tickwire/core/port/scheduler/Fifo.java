package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketRing;
import dev.tickwire.core.port.sorter.Pifo;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** First in, first out, over all queues. Where queues are held, that takes sorting: it is priority among equals. */
final class Fifo implements Scheduler, Eviction, Guarantees {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "fifo",
            "Order of admission",
            List.of(),
            (settings, port) -> port.mayHold() ? new Priority(port, queue -> 0) : new Fifo(port));

    private final PortSpec port;

    private final PacketRing line = new PacketRing();

    /** The packets that have been sorted by queue, to find one to push out. They are older than all in the line. */
    private @Nullable Pifo older;

    private Fifo(PortSpec port) {
        this.port = port;
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        line.addLast(packet);
        return true;
    }

    @Override
    public Packet dequeue(long now) {
        return older == null || older.isEmpty() ? line.removeFirst() : older.remove();
    }

    @Override
    public boolean canEvict() {
        return true;
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        if (!line.isEmpty() && line.last().queue == queue) {
            return line.removeLast();
        }
        if (older == null) {
            older = new Pifo(port.queues().size());
        }
        while (!line.isEmpty()) {
            Packet packet = line.removeFirst();
            packet.rank = packet.admission;
            older.add(packet);
        }
        return older.evict(queue);
    }

    @Override
    public int lastInLine() {
        if (!line.isEmpty()) {
            return line.last().queue;
        }
        return older == null ? -1 : older.lastInLine();
    }

    /** A queue that has the port to itself gets its rate C, with latency L/C. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        return port.queues().size() == 1
                ? Optional.of(Guarantee.of(port, port.rate(), 0, 1).strict())
                : Optional.empty();
    }

    @Override
    public Optional<Pool> pool() {
        return Optional.of(new Pool(queue -> true, Guarantee.of(port, port.rate(), 0, 1)));
    }
}
