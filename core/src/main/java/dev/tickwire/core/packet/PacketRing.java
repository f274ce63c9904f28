package dev.tickwire.core.packet;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One first-in, first-out queue. The packets of a long queue have left the cache by their turn, so it reads them a few
 * at a time, which lets the waits for memory overlap.
 */
public final class PacketRing {
    private static final int READ_AT_ONCE = 16;

    private @Nullable Packet[] packets = new Packet[8];
    private int head;
    private int size;
    /** How many of the first packets have been read. */
    private int read;

    @SuppressWarnings("UnusedVariable") // Written so that the reads behind it are not optimised away.
    private long sum;

    public boolean isEmpty() {
        return size == 0;
    }

    public void addLast(Packet packet) {
        if (size == packets.length) {
            grow();
        }
        packets[(head + size++) & (packets.length - 1)] = packet;
    }

    public Packet last() {
        return get(size - 1);
    }

    public Packet removeLast() {
        return get(--size);
    }

    public Packet removeFirst() {
        if (size > READ_AT_ONCE && --read < 0) {
            readAhead();
        }
        Packet first = get(0);
        // An empty ring starts afresh, so that a short queue stays in one cache line.
        size--;
        head = (head + 1) & (packets.length - 1) & (-size >> 31);
        return first;
    }

    private Packet get(int index) {
        return Objects.requireNonNull(packets[(head + index) & (packets.length - 1)]);
    }

    private void readAhead() {
        long words = 0;
        for (int index = 0; index < READ_AT_ONCE; index++) {
            Packet packet = get(index);
            words += packet.arrival + packet.rank + packet.attachment();
        }
        sum = words;
        read = READ_AT_ONCE - 1;
    }

    private void grow() {
        @Nullable Packet[] larger = new Packet[2 * size];
        for (int index = 0; index < size; index++) {
            larger[index] = get(index);
        }
        packets = larger;
        head = 0;
    }
}
