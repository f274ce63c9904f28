package dev.tickwire.core.port.buffer;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.packet.Packet;

/** Keeps a buffer's longest queue at hand, in O(log n) for each change. Length is in the unit of the buffer's limit. */
public final class LongestQueue {
    private final Buffer buffer;
    private final boolean inBytes;

    /** Each queue's entry is NEVER less its length, so that the longest is the earliest. */
    private final TournamentTree order;

    public LongestQueue(Buffer buffer) {
        this.buffer = buffer;
        inBytes = buffer.room().countsBytes();
        order = new TournamentTree(buffer.queues());
    }

    /** A packet has joined (+1) or left (-1) its queue. */
    public void change(Packet packet, int change) {
        long length = inBytes ? buffer.footprint(packet.size) : 1;
        order.set(packet.queue, order.get(packet.queue) - change * length);
    }

    /** The longest queue: the given one if none is longer, or else the first of them. */
    public int preferring(int queue) {
        return order.get(queue) == order.earliest() ? queue : order.first();
    }
}
