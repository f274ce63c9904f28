package dev.tickwire.core.collections;

import java.util.Arrays;

/** A growing list of ids, each with a key and a tie-breaker. */
final class Entries {

    private static final int FIRST_CAPACITY = 32;

    private long[] keys = {};
    private long[] ties = {};
    private int[] ids = {};
    private int size;

    int size() {
        return size;
    }

    /** Whether another entry would make it grow. */
    boolean isFull() {
        return size == keys.length;
    }

    int id(int place) {
        return ids[place];
    }

    long key(int place) {
        return keys[place];
    }

    long tie(int place) {
        return ties[place];
    }

    void add(int id, long key, long tie) {
        resize(size + 1);
        set(size - 1, id, key, tie);
    }

    void set(int place, Entries from, int fromPlace) {
        set(place, from.ids[fromPlace], from.keys[fromPlace], from.ties[fromPlace]);
    }

    void set(int place, int id, long key, long tie) {
        keys[place] = key;
        ties[place] = tie;
        ids[place] = id;
    }

    /** Drops the last entries, or adds places that the caller must set. */
    void resize(int newSize) {
        if (newSize > keys.length) {
            grow(2 * newSize);
        }
        size = newSize;
    }

    /** Moves the others to the front, and leaves room for as many again, so that this is rarely needed. */
    void dropFirst(int count) {
        size -= count;
        System.arraycopy(keys, count, keys, 0, size);
        System.arraycopy(ties, count, ties, 0, size);
        System.arraycopy(ids, count, ids, 0, size);
        if (2 * size >= keys.length) {
            grow(Math.max(FIRST_CAPACITY, 2 * keys.length));
        }
    }

    void moveAll(IndexedHeap target) {
        for (int place = size - 1; place >= 0; place--) {
            target.add(ids[place], keys[place], ties[place]);
        }
        size = 0;
    }

    private void grow(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        ties = Arrays.copyOf(ties, capacity);
        ids = Arrays.copyOf(ids, capacity);
    }
}
