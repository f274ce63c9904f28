package dev.tickwire.core.packet;

import java.util.Arrays;

/** One thread's spare descriptors. The last returned is the first taken, since it is still in the cache. */
public final class PacketPool {
    private final Attachments attachments;
    private Packet[] spare = new Packet[16];
    private int size;

    public PacketPool(Attachments attachments) {
        this.attachments = attachments;
    }

    /** A descriptor whose fields hold whatever its last use left in them. */
    public Packet take() {
        return size == 0 ? new Packet(attachments) : spare[--size];
    }

    public void release(Packet packet) {
        if (size == spare.length) {
            spare = Arrays.copyOf(spare, 2 * size);
        }
        spare[size++] = packet;
    }
}
