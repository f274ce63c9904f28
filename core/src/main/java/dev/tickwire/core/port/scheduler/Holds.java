package dev.tickwire.core.port.scheduler;

/** The holds on the queues of one level of a tree, which it passes on to that level's scheduler. */
final class Holds {
    private final Holding scheduler;

    /** By slot: how many hold it from outside, whether the scheduler holds it, and whether it has a packet that may go. */
    private final int[] holders;

    private final boolean[] heldInScheduler;
    private final boolean[] maySend;
    private int slotsThatMaySend;

    Holds(Holding scheduler, int slots) {
        this.scheduler = scheduler;
        holders = new int[slots];
        heldInScheduler = new boolean[slots];
        maySend = new boolean[slots];
    }

    Holding scheduler() {
        return scheduler;
    }

    boolean isHeld(int slot) {
        return holders[slot] > 0;
    }

    boolean anyMaySend() {
        return slotsThatMaySend > 0;
    }

    void add(int slot, int change) {
        holders[slot] += change;
    }

    /**
     * Must follow every change of a slot's packets or holds.
     *
     * @param hasFreePacket whether it has a packet that no hold below keeps back
     * @param blockedBelow whether it has packets, but none such
     */
    void review(int slot, boolean hasFreePacket, boolean blockedBelow, long now) {
        boolean may = hasFreePacket && !isHeld(slot);
        slotsThatMaySend += Boolean.compare(may, maySend[slot]);
        maySend[slot] = may;
        boolean held = blockedBelow || isHeld(slot);
        if (held && !heldInScheduler[slot]) {
            scheduler.hold(slot, now);
        } else if (!held && heldInScheduler[slot]) {
            scheduler.release(slot, now);
        }
        heldInScheduler[slot] = held;
    }
}
