package dev.tickwire.core.collections;

import java.util.Arrays;

/**
 * A stable sort of keys that are not negative. One counting pass deals them into about as many buckets as there
 * are keys, and an insertion sort mends what is left. Keys that crowd a few buckets are sorted digit by digit instead,
 * so the time is always linear. It allocates only to grow.
 */
public final class CountingSort {
    /** Up to this many keys, insertion alone is quickest. */
    private static final int FEW = 12;

    private static final int MOST_MOVES_PER_KEY = 8;

    private long[] keys = new long[2 * FEW];
    private int[] indices = new int[2 * FEW];
    private long[] spareKeys = new long[2 * FEW];
    private int[] spareIndices = new int[2 * FEW];
    private int[] places = {};
    private int size;

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    /** Adds a key, with the index of what it stands for. */
    public void add(long key, int index) {
        if (size == keys.length) {
            grow();
        }
        keys[size] = key;
        indices[size++] = index;
    }

    /** The key at a place in the order. */
    public long key(int place) {
        return keys[place];
    }

    /** The index that came with the key at a place in the order. */
    public int index(int place) {
        return indices[place];
    }

    public void sort() {
        if (size < 2) {
            return;
        }
        if (size <= FEW) {
            insertWithin(FEW * FEW);
            return;
        }
        long least = keys[0];
        long greatest = least;
        for (int i = 1; i < size; i++) {
            long key = keys[i];
            least = Keys.lesser(least, key);
            greatest = Keys.greater(greatest, key);
        }
        long span = greatest - least;
        int spanBits = Long.SIZE - Long.numberOfLeadingZeros(span);
        int digitBits = Integer.SIZE - Integer.numberOfLeadingZeros(size + size / 2);
        int shift = Math.max(0, spanBits - digitBits);
        deal(least, shift, (int) (span >>> shift) + 1, -1);
        if (shift > 0 && !insertWithin((long) MOST_MOVES_PER_KEY * size)) {
            for (int done = 0; done < spanBits; done += digitBits) {
                deal(least, done, 1 << digitBits, (1 << digitBits) - 1);
            }
        }
    }

    /** Orders the keys by the digit {@code (key - least) >>> shift & mask}. */
    private void deal(long least, int shift, int buckets, int mask) {
        if (places.length <= buckets) {
            places = new int[4 * keys.length + 1];
        }
        long[] from = keys;
        int[] fromIndices = indices;
        long[] to = spareKeys;
        int[] toIndices = spareIndices;
        int[] next = places;
        int count = size;
        Arrays.fill(next, 0, buckets + 1, 0);
        for (int i = 0; i < count; i++) {
            next[((int) ((from[i] - least) >>> shift) & mask) + 1]++;
        }
        for (int bucket = 1, sum = 0; bucket < buckets; bucket++) {
            sum += next[bucket];
            next[bucket] = sum;
        }
        for (int i = 0; i < count; i++) {
            int place = next[(int) ((from[i] - least) >>> shift) & mask]++;
            to[place] = from[i];
            toIndices[place] = fromIndices[i];
        }
        keys = to;
        indices = toIndices;
        spareKeys = from;
        spareIndices = fromIndices;
    }

    /** An insertion sort that gives up, with equal keys still in order, after about that many moves. */
    private boolean insertWithin(long mostMoves) {
        long[] sorted = keys;
        int[] beside = indices;
        long moves = 0;
        for (int i = 1; i < size; i++) {
            long key = sorted[i];
            if (key < sorted[i - 1]) {
                int index = beside[i];
                int place = i;
                do {
                    sorted[place] = sorted[place - 1];
                    beside[place] = beside[place - 1];
                    place--;
                } while (place > 0 && key < sorted[place - 1]);
                sorted[place] = key;
                beside[place] = index;
                moves += i - place;
                if (moves > mostMoves) {
                    return false;
                }
            }
        }
        return true;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        indices = Arrays.copyOf(indices, 2 * size);
        spareKeys = new long[2 * size];
        spareIndices = new int[2 * size];
    }
}
