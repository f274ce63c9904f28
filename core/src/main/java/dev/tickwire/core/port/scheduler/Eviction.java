package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/** A scheduler that gives up waiting packets, so that an arrival can push one out. */
public interface Eviction {
    Eviction NONE = new Eviction() {};

    static Eviction of(Scheduler scheduler) {
        return scheduler instanceof Eviction eviction ? eviction : NONE;
    }

    /** Whether {@link #evict} always finds a packet in a queue that has one. That can depend on the sorter. */
    default boolean canEvict() {
        return false;
    }

    /** Takes out the last packet of a queue that has one, or returns null if it cannot. */
    default @Nullable Packet evict(int queue, long now) {
        return null;
    }

    /** The queue of the waiting packet with the greatest stamp, or -1 if it has no such order. */
    default int lastInLine() {
        return -1;
    }
}
