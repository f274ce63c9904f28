package dev.tickwire.plugin;

/** A PIFO program: each packet is ranked as it arrives, and the least rank is sent first. */
public non-sealed interface RankFunction extends SchedulerPlugin {
    /**
     * Ranks an arriving packet. Equal ranks go in order of admission. The ranks of packets that wait together must
     * differ by less than 2^63.
     */
    long rank(PacketView packet, long now);

    /** A packet of the given rank begins its service. */
    default void started(PacketView packet, long rank, long now) {}

    /**
     * A packet of the given rank will never start: the sorter has refused it, or it has been pushed out. It is the
     * packet just ranked, or the one of its queue that would have gone last. A scheduler that has charged its queue
     * for it should take that back.
     */
    default void dropped(PacketView packet, long rank, long now) {}
}
