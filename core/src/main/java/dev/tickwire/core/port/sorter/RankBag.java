package dev.tickwire.core.port.sorter;

import java.util.Arrays;
import org.agrona.collections.Hashing;

/**
 * A multiset of ranks, from which any can be removed in O(log n): a treap in arrays, which allocates only to grow. Ranks
 * compare by their difference, as in a {@link Sorter}.
 */
final class RankBag {
    private static final int NONE = 0;
    private static final int FIRST_CAPACITY = 16;

    private long[] ranks = new long[FIRST_CAPACITY];
    private int[] copies = new int[FIRST_CAPACITY];
    private int[] left = new int[FIRST_CAPACITY];
    private int[] right = new int[FIRST_CAPACITY];
    private int root = NONE;
    private int used;

    /** The unused nodes, linked through {@link #left}. */
    private int free = NONE;

    void add(long rank) {
        if (free == NONE) {
            grow();
        }
        root = insert(root, rank);
    }

    /** Removes one copy of a rank that it holds. */
    void remove(long rank) {
        root = delete(root, rank);
    }

    boolean holdsLessThan(long rank) {
        for (int node = root; node != NONE; node = left[node]) {
            if (ranks[node] - rank < 0) {
                return true;
            }
        }
        return false;
    }

    private void grow() {
        if (++used == ranks.length) {
            ranks = Arrays.copyOf(ranks, 2 * used);
            copies = Arrays.copyOf(copies, 2 * used);
            left = Arrays.copyOf(left, 2 * used);
            right = Arrays.copyOf(right, 2 * used);
        }
        free = used;
    }

    private int insert(int node, long rank) {
        if (node == NONE) {
            return leaf(rank);
        }
        if (rank == ranks[node]) {
            copies[node]++;
            return node;
        }
        boolean lesser = rank - ranks[node] < 0;
        int[] toward = lesser ? left : right;
        int[] away = lesser ? right : left;
        int child = insert(toward[node], rank);
        if (priority(child) > priority(node)) {
            toward[node] = away[child];
            away[child] = node;
            return child;
        }
        toward[node] = child;
        return node;
    }

    private int leaf(long rank) {
        int node = free;
        free = left[node];
        ranks[node] = rank;
        copies[node] = 1;
        left[node] = NONE;
        right[node] = NONE;
        return node;
    }

    private int delete(int node, long rank) {
        if (node == NONE) {
            throw new IllegalStateException("ranks that wait together must lie within 2^63 of each other: " + rank);
        }
        if (rank != ranks[node]) {
            int[] toward = rank - ranks[node] < 0 ? left : right;
            toward[node] = delete(toward[node], rank);
            return node;
        }
        if (--copies[node] > 0) {
            return node;
        }
        int joined = join(left[node], right[node]);
        left[node] = free;
        free = node;
        return joined;
    }

    private int join(int lesser, int greater) {
        if (lesser == NONE || greater == NONE) {
            return lesser == NONE ? greater : lesser;
        }
        if (priority(lesser) > priority(greater)) {
            right[lesser] = join(right[lesser], greater);
            return lesser;
        }
        left[greater] = join(lesser, left[greater]);
        return greater;
    }

    private int priority(int node) {
        return Hashing.hash(ranks[node]);
    }
}
