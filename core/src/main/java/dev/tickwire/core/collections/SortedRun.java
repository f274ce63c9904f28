package dev.tickwire.core.collections;

/** Entries in rising order. They leave at the front, and can join only near the back. */
final class SortedRun {

    private static final int FURTHEST_MOVE = 8;

    private final Entries entries = new Entries();

    /** The entries before this place have left. */
    private int front;

    int size() {
        return entries.size() - front;
    }

    boolean isEmpty() {
        return front == entries.size();
    }

    /** The id at an index, the first being 0. */
    int id(int index) {
        return entries.id(front + index);
    }

    long firstKey() {
        return entries.key(front);
    }

    /** Whether the first entry comes before the given key and tie-breaker. */
    boolean beginsBefore(long key, long tie) {
        return !follows(front, key, tie);
    }

    /** Adds an entry, unless more than a few would have to make way. */
    boolean offer(int id, long key, long tie) {
        if (entries.isFull()) {
            entries.dropFirst(front);
            front = 0;
        }
        int place = entries.size();
        if (place > front && follows(place - 1, key, tie)) {
            return insert(id, key, tie);
        }
        entries.add(id, key, tie);
        return true;
    }

    int removeFirst() {
        return entries.id(front++);
    }

    void moveAll(IndexedHeap target) {
        for (; !isEmpty(); front++) {
            target.add(entries.id(front), entries.key(front), entries.tie(front));
        }
    }

    private boolean insert(int id, long key, long tie) {
        int place = entries.size();
        if (size() > FURTHEST_MOVE && follows(place - 1 - FURTHEST_MOVE, key, tie)) {
            return false;
        }
        entries.resize(place + 1);
        do {
            entries.set(place, entries, place - 1);
            place--;
        } while (place > front && follows(place - 1, key, tie));
        entries.set(place, id, key, tie);
        return true;
    }

    private boolean follows(int place, long key, long tie) {
        return Keys.lead(key, tie, entries.key(place), entries.tie(place)) < 0;
    }
}
