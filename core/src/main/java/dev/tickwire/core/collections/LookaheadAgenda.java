package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;

import java.util.function.IntToLongFunction;

/**
 * An agenda for more slots than the cache holds. It knows most of the slots that come next, and has their owner read
 * their state some dozens at a time; see {@link Stage#prefetch}.
 */
public final class LookaheadAgenda implements Agenda {

    private static final int BATCH = 64;

    private final LazyHeap slots = new LazyHeap();
    private final IntToLongFunction prefetch;
    private long earliest = NEVER;
    private int first;

    /** How many turns the slots already read will last. */
    private int turnsRead;

    @SuppressWarnings("UnusedVariable") // Written so that the reads behind it are not optimised away.
    private long prefetched;

    /** Takes the function that reads a slot's state, and returns any sum of it. */
    public LookaheadAgenda(IntToLongFunction prefetch) {
        this.prefetch = prefetch;
    }

    @Override
    public long earliest() {
        return earliest;
    }

    @Override
    public int first() {
        return first;
    }

    @Override
    public void set(int slot, long cycle) {
        if (slot == first && earliest != NEVER) {
            slots.removeFirst();
            lookAhead();
        } else {
            slots.remove(slot);
        }
        if (cycle != NEVER) {
            slots.add(slot, cycle, slot);
        }
        if (slots.isEmpty()) {
            earliest = NEVER;
        } else {
            earliest = slots.firstKey();
            first = slots.first();
        }
    }

    private void lookAhead() {
        if (--turnsRead <= 0) {
            turnsRead = Math.min(BATCH, slots.foreseen());
            long read = 0;
            for (int i = 0; i < turnsRead; i++) {
                read += prefetch.applyAsLong(slots.foresee(i));
            }
            prefetched += read;
        }
    }
}
