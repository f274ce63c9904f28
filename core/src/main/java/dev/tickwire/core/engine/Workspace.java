package dev.tickwire.core.engine;

import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.link.PacketBatch;
import org.agrona.collections.LongArrayList;

/**
 * Room for a stage to put a window's packets in another order. The stages of a thread share it, so it is always in the
 * cache, and each must leave it empty.
 *
 * @param notes a value beside each packet
 */
public record Workspace(PacketBatch packets, LongArrayList notes, CountingSort order) {
    Workspace() {
        this(new PacketBatch(), new LongArrayList(), new CountingSort());
    }

    public void clear() {
        packets.clear();
        notes.clear();
        order.clear();
    }
}
