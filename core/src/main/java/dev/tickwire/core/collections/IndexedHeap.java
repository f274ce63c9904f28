package dev.tickwire.core.collections;

import java.util.Arrays;

/**
 * A binary heap of small numbers, such as queues, any of which can be found, moved or taken out in O(log n). The least
 * key comes first, and of equal keys the least tie-breaker. Keys may wrap round, as ranks do.
 */
public final class IndexedHeap {
    private static final int FIRST_CAPACITY = 16;

    /** By place in the heap. The root is at 1. */
    private long[] keys = new long[FIRST_CAPACITY];

    private long[] ties = new long[FIRST_CAPACITY];
    private int[] ids = new int[FIRST_CAPACITY];

    /** By id. A place of 0 means that the id is absent. */
    private int[] places;

    private int size;

    /** Has room for ids below {@code expectedIds}, and grows for others. */
    public IndexedHeap(int expectedIds) {
        places = new int[expectedIds];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    public boolean contains(int id) {
        return id < places.length && places[id] != 0;
    }

    /** The id with the least key. The heap must not be empty. */
    public int first() {
        return ids[1];
    }

    public long firstKey() {
        return keys[1];
    }

    long firstTie() {
        return ties[1];
    }

    /** Adds an id, or moves it if it is there. */
    public void put(int id, long key, long tie) {
        if (contains(id)) {
            siftUp(sinkHole(places[id]), id, key, tie);
        } else {
            add(id, key, tie);
        }
    }

    /** Adds an id that is not there. */
    public void add(int id, long key, long tie) {
        if (size + 1 == keys.length || id >= places.length) {
            makeRoomFor(id);
        }
        siftUp(++size, id, key, tie);
    }

    /** Takes out the id with the least key, and returns it. The heap must not be empty. */
    public int removeFirst() {
        int id = ids[1];
        int last = size--;
        if (last > 1) {
            siftUp(sinkHole(1), ids[last], keys[last], ties[last]);
        }
        places[id] = 0;
        return id;
    }

    /** Takes an id out, if it is there. */
    public void remove(int id) {
        if (contains(id)) {
            int place = places[id];
            int last = size--;
            places[id] = 0;
            if (place != last) {
                siftUp(sinkHole(place), ids[last], keys[last], ties[last]);
            }
        }
    }

    private void makeRoomFor(int id) {
        if (size + 1 == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
            ties = Arrays.copyOf(ties, keys.length);
            ids = Arrays.copyOf(ids, keys.length);
        }
        if (id >= places.length) {
            places = Arrays.copyOf(places, 2 * id + 1);
        }
    }

    /** What fills a hole nearly always belongs near the bottom, so the hole goes all the way down first. */
    private int sinkHole(int from) {
        int hole = from;
        int left = 2 * hole;
        for (; left < size; left = 2 * hole) {
            // Which child is less is a coin toss, so it is worked out rather than branched on.
            int child = left + (int) (lead(keys[left + 1], ties[left + 1], left) >>> 63);
            move(child, hole);
            hole = child;
        }
        if (left == size) {
            move(left, hole);
            return left;
        }
        return hole;
    }

    private void siftUp(int from, int id, long key, long tie) {
        int hole = from;
        while (hole > 1 && lead(key, tie, hole >> 1) < 0) {
            move(hole >> 1, hole);
            hole >>= 1;
        }
        place(hole, id, key, tie);
    }

    /** Negative if the key and tie-breaker come before those at the place. */
    private long lead(long key, long tie, int place) {
        return Keys.lead(key, tie, keys[place], ties[place]);
    }

    private void move(int from, int to) {
        place(to, ids[from], keys[from], ties[from]);
    }

    private void place(int place, int id, long key, long tie) {
        keys[place] = key;
        ties[place] = tie;
        ids[place] = id;
        places[id] = place;
    }
}
