package dev.tickwire.core.packet;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** First-in, first-out queues, linked through the packets themselves. */
public final class PacketQueues {
    /** Each queue's head, then its tail, so that both lie in one cache line. */
    private @Nullable Packet[] ends;

    public PacketQueues(int queues) {
        ends = new Packet[2 * queues];
    }

    public int count() {
        return ends.length / 2;
    }

    public void growTo(int queues) {
        ends = Arrays.copyOf(ends, 2 * queues);
    }

    public boolean isEmpty(int queue) {
        return ends[2 * queue] == null;
    }

    /** The first packet of a queue that is not empty. */
    public Packet head(int queue) {
        return Objects.requireNonNull(ends[2 * queue]);
    }

    /** The last packet of a queue that is not empty. */
    public Packet tail(int queue) {
        return Objects.requireNonNull(ends[2 * queue + 1]);
    }

    /** Appends a packet, and returns whether it became the head. */
    public boolean add(int queue, Packet packet) {
        boolean wasEmpty = isEmpty(queue);
        packet.next = null;
        if (wasEmpty) {
            ends[2 * queue] = packet;
        } else {
            packet.previous = tail(queue);
            tail(queue).next = packet;
        }
        ends[2 * queue + 1] = packet;
        return wasEmpty;
    }

    /** Puts a packet back before the head. */
    public void addFirst(int queue, Packet packet) {
        if (isEmpty(queue)) {
            add(queue, packet);
        } else {
            packet.next = head(queue);
            head(queue).previous = packet;
            ends[2 * queue] = packet;
        }
    }

    /** Takes the last packet of a queue that is not empty. */
    public Packet removeLast(int queue) {
        Packet tail = tail(queue);
        if (tail == ends[2 * queue]) {
            ends[2 * queue] = null;
        } else {
            ends[2 * queue + 1] = tail.previous;
            tail(queue).next = null;
        }
        return tail;
    }

    /** Takes the first packet of a queue that is not empty. */
    public Packet remove(int queue) {
        Packet head = head(queue);
        ends[2 * queue] = head.next;
        return head;
    }
}
