package dev.tickwire.core.port.sorter;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/**
 * Orders packets by {@code rank}, and equal ranks by admission. Ranks may wrap round: of two, the lesser is the one
 * whose difference from the other is negative, so those held at once must lie within 2^63 of each other.
 */
public interface Sorter {
    /** Makes the sorters of a port. */
    interface Factory {
        /** Sorts without error. */
        Factory EXACT = needs -> new Pifo(needs.queues());

        Sorter create(Needs needs);

        /** Whether its sorters keep the order without error. */
        default boolean isExact() {
            return true;
        }
    }

    /**
     * What a scheduler asks of its sorter.
     *
     * @param unitsPerCycle how many units of rank make one cycle
     * @param headsOnly whether it holds at most one packet of each queue
     */
    record Needs(int queues, long unitsPerCycle, boolean headsOnly) {}

    /** Whether it would take an arriving packet of this rank. It is asked once for each arrival. */
    default boolean admits(long rank) {
        return true;
    }

    void add(Packet packet);

    /** Takes the packet to send next. The sorter must not be empty. */
    Packet remove();

    boolean isEmpty();

    /** It is empty, and the scheduler's ranks begin again from 0, so what it has learnt of them no longer holds. */
    default void restart() {}

    /** Whether {@link #evict} always finds a packet in a queue that has one. */
    default boolean canEvict() {
        return false;
    }

    /** Takes out the last packet of a queue, or returns null if it cannot. */
    default @Nullable Packet evict(int queue) {
        return null;
    }

    /** The queue of the packet with the greatest rank, or -1 if it cannot tell. */
    default int lastInLine() {
        return -1;
    }
}
