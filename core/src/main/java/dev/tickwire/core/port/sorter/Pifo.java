package dev.tickwire.core.port.sorter;

import dev.tickwire.core.collections.LazyHeap;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * An exact push-in, first-out queue. A packet that ranks no lower than the last one of its queue waits in line behind
 * it, and only the head of each line is in the heap. So where ranks rise within a queue, as they do in every fair
 * scheduler, the cost grows with the number of queues and not with their length. Any other packet is a stray, and is a
 * line of its own, numbered after the queues.
 */
public final class Pifo implements Sorter {
    private final int queues;
    private final PacketQueues lines;
    private final List<@Nullable Packet> strays = new ArrayList<>();
    private final IntArrayList vacantStrays = new IntArrayList();
    private final LazyHeap heads;
    private final Tails tails;

    public Pifo(int queues) {
        this.queues = queues;
        lines = new PacketQueues(queues);
        heads = new LazyHeap();
        tails = new Tails(() -> queues + strays.size(), this::tailOf);
    }

    @Override
    public boolean isEmpty() {
        return heads.isEmpty();
    }

    @Override
    public void add(Packet packet) {
        int line = packet.queue;
        if (!lines.isEmpty(line) && packet.rank - lines.tail(line).rank < 0) {
            line = addStray(packet);
            heads.add(line, packet.rank, packet.admission);
        } else if (lines.add(line, packet)) {
            heads.add(line, packet.rank, packet.admission);
        }
        tails.changed(line);
    }

    @Override
    public Packet remove() {
        int line = heads.removeFirst();
        if (line >= queues) {
            return removeStray(line);
        }
        Packet packet = lines.remove(line);
        if (lines.isEmpty(line)) {
            tails.changed(line);
        } else {
            Packet head = lines.head(line);
            heads.add(line, head.rank, head.admission);
        }
        return packet;
    }

    @Override
    public boolean canEvict() {
        return true;
    }

    @Override
    public @Nullable Packet evict(int queue) {
        int line = strays.size() == vacantStrays.size() ? queue : lineToEvictFrom(queue);
        if (line >= queues) {
            heads.remove(line);
            return removeStray(line);
        }
        if (lines.isEmpty(line)) {
            return null;
        }
        Packet packet = lines.removeLast(line);
        if (lines.isEmpty(line)) {
            heads.remove(line);
        }
        tails.changed(line);
        return packet;
    }

    @Override
    public int lastInLine() {
        int line = tails.last();
        return line < queues ? line : Objects.requireNonNull(tailOf(line)).queue;
    }

    /** Strays are searched only when earlier evictions have left the queue nothing else. */
    private int lineToEvictFrom(int queue) {
        if (lastInLine() == queue) {
            return tails.last();
        }
        for (int i = 0; lines.isEmpty(queue) && i < strays.size(); i++) {
            Packet stray = strays.get(i);
            if (stray != null && stray.queue == queue) {
                return queues + i;
            }
        }
        return queue;
    }

    private int addStray(Packet packet) {
        if (vacantStrays.isEmpty()) {
            strays.add(packet);
            return queues + strays.size() - 1;
        }
        int index = vacantStrays.popInt();
        strays.set(index, packet);
        return queues + index;
    }

    private Packet removeStray(int line) {
        Packet packet = Objects.requireNonNull(strays.set(line - queues, null));
        vacantStrays.addInt(line - queues);
        tails.changed(line);
        return packet;
    }

    private @Nullable Packet tailOf(int line) {
        if (line >= queues) {
            return strays.get(line - queues);
        }
        return lines.isEmpty(line) ? null : lines.tail(line);
    }
}
