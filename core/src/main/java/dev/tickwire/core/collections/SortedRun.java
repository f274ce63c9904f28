package dev.tickwire.core.collections;

/** Entries in rising order. They leave at the front, and can join there or near the back. */
final class SortedRun {
    private static final int KEY = 0;
    private static final int TIE = 1;
    private static final int ID = 2;
    private static final int STRIDE = 4;
    private static final int FURTHEST_MOVE = 32 * STRIDE;

    /** A ring, whose length is a power of two. Places count on for ever, and are masked when used. */
    private long[] entries = new long[4 * STRIDE];

    private int front;
    private int back;

    boolean isEmpty() {
        return front == back;
    }

    int firstId() {
        return (int) at(front + ID);
    }

    /** The key at an index, the first being 0. */
    long key(int index) {
        return at(front + index * STRIDE + KEY);
    }

    long firstKey() {
        return at(front + KEY);
    }

    long firstTie() {
        return at(front + TIE);
    }

    /** Adds an entry, unless more than a few would have to make way. */
    boolean offer(int id, long key, long tie) {
        if (back - front == entries.length) {
            grow();
        }
        int place = back;
        if (place != front && follows(place - STRIDE, key, tie)) {
            return insert(id, key, tie);
        }
        back = place + STRIDE;
        set(place, id, key, tie);
        return true;
    }

    int removeFirst() {
        int id = firstId();
        front += STRIDE;
        return id;
    }

    private boolean insert(int id, long key, long tie) {
        if (follows(front, key, tie)) {
            front -= STRIDE;
            set(front, id, key, tie);
            return true;
        }
        int place = back;
        if (place - front > FURTHEST_MOVE && follows(place - STRIDE - FURTHEST_MOVE, key, tie)) {
            return false;
        }
        back += STRIDE;
        do {
            place -= STRIDE;
            set(place + STRIDE, at(place + ID), at(place + KEY), at(place + TIE));
        } while (follows(place - STRIDE, key, tie));
        set(place, id, key, tie);
        return true;
    }

    /** With the ring written twice over, every place is still where its mask finds it. */
    private void grow() {
        long[] twice = new long[2 * entries.length];
        System.arraycopy(entries, 0, twice, 0, entries.length);
        System.arraycopy(entries, 0, twice, entries.length, entries.length);
        entries = twice;
    }

    private boolean follows(int place, long key, long tie) {
        return Keys.lead(key, tie, at(place + KEY), at(place + TIE)) < 0;
    }

    private long at(int place) {
        return entries[place & (entries.length - 1)];
    }

    private void set(int place, long id, long key, long tie) {
        int start = place & (entries.length - 1);
        entries[start + KEY] = key;
        entries[start + TIE] = tie;
        entries[start + ID] = id;
    }
}
