package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;

/**
 * The slots that share the earliest cycle, as a bit mask. Taking one is a single instruction, and all slots are scanned
 * once the last has gone. That beats a tree where many act in every cycle, as the ports of a wide, busy router do.
 */
final class Crowd {

    /** The fewest slots for which it can pay. */
    static final int LEAST_SLOTS = 8;

    static final int MOST_SLOTS = Long.SIZE;

    private static final int MOST_CREDIT = 256;

    private final long[] cycles;
    private long earliest;
    private long slots;

    /** Each change earns one, and a scan costs what it would take a tree to make several. */
    private int credit;

    /** Takes its owner's cycle for each slot. */
    Crowd(long[] cycles) {
        this.cycles = cycles;
    }

    long earliest() {
        return earliest;
    }

    int first() {
        return Long.numberOfTrailingZeros(slots);
    }

    /** Begins to follow the slots, with the credit for a few scans. */
    void begin() {
        credit = cycles.length;
        scan();
    }

    /** Follows a change of a slot's cycle, and returns whether it still pays to do so. */
    boolean follow(int slot, long cycle) {
        credit++;
        if (cycle > earliest) {
            slots &= ~(1L << slot);
            if (slots == 0) {
                scan();
            }
        } else {
            slots = (cycle == earliest ? slots : 0) | (1L << slot);
            earliest = cycle;
        }
        return credit > 0;
    }

    private void scan() {
        long least = NEVER;
        for (long cycle : cycles) {
            least = Keys.lesser(least, cycle);
        }
        long found = 0;
        for (int slot = 0; slot < cycles.length; slot++) {
            found |= ((cycles[slot] - least - 1) >>> 63) << slot;
        }
        earliest = least;
        slots = found;
        credit = Math.min(credit, MOST_CREDIT) - cycles.length / 3;
    }
}
