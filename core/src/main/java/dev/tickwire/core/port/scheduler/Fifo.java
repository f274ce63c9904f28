package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.sorter.Pifo;
import java.util.List;
import java.util.Objects;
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

    /** The ends of the line, which is empty if it has no tail. They are fields, so that a packet's passage touches no other object of a cold port. */
    private @Nullable Packet head;

    private @Nullable Packet tail;

    /** The packets that have been sorted by queue, to find one to push out. They are older than all in the line. */
    private @Nullable Pifo older;

    private Fifo(PortSpec port) {
        this.port = port;
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        packet.previous = tail;
        if (tail == null) {
            head = packet;
        } else {
            tail.next = packet;
        }
        tail = packet;
        return true;
    }

    @Override
    public Packet dequeue(long now) {
        return older == null || older.isEmpty() ? removeHead() : older.remove();
    }

    private Packet removeHead() {
        Packet packet = Objects.requireNonNull(head);
        head = packet.next;
        if (packet == tail) {
            tail = null;
        }
        return packet;
    }

    @Override
    public boolean canEvict() {
        return true;
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        Packet last = tail;
        if (last != null && last.queue == queue) {
            tail = last == head ? null : last.previous;
            return last;
        }
        if (older == null) {
            older = new Pifo(port.queues().size());
        }
        while (tail != null) {
            Packet packet = removeHead();
            packet.rank = packet.admission;
            older.add(packet);
        }
        return older.evict(queue);
    }

    @Override
    public int lastInLine() {
        if (tail != null) {
            return tail.queue;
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
