package dev.tickwire.core.collections;

import java.util.Arrays;

/**
 * A calendar queue (Brown 1988) of one year: a ring of buckets, each an unsorted list for an equal span of keys. The year
 * begins at a horizon, which moves on by a page of 64 buckets at a time.
 */
final class Calendar {
    private static final int PAGE_LOG2 = 6;
    private static final int PAGE = 1 << PAGE_LOG2;
    private static final int MOST_BUCKETS = 1 << 22;
    private static final int LONGEST_YEAR_LOG2 = 61;

    private static final int KEY = 0;
    private static final int TIE = 1;
    private static final int NEXT = 2;
    private static final int STRIDE = 3;

    /** By id, counted from 1, so that 0 can end a list. */
    private long[] entries = {};

    private int[] buckets = {};

    /** For each page, a bit for each bucket that has an entry. */
    private long[] pages = {};

    private int bucketMask;
    private int widthLog2;
    private long horizon;
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /**
     * Lays out an empty calendar for that many entries from {@code least} on, of which the middle half spans so much. They
     * get several buckets each, and a year several times as long.
     */
    void fit(int count, long least, long span) {
        int bucketCount = (int) Math.min(MOST_BUCKETS, Long.highestOneBit(16L * Math.max(count, Long.SIZE) - 1));
        int yearLog2 = Math.min(LONGEST_YEAR_LOG2, Long.SIZE - Long.numberOfLeadingZeros(span) + 2);
        widthLog2 = Math.max(0, yearLog2 - Integer.numberOfTrailingZeros(bucketCount));
        bucketMask = bucketCount - 1;
        horizon = least & -pageWidth();
        if (bucketCount > buckets.length) {
            buckets = new int[bucketCount];
            pages = new long[bucketCount >> PAGE_LOG2];
        }
    }

    boolean hasPassed(long key) {
        return key - horizon < 0;
    }

    /** Adds an entry that the horizon has not passed, unless it lies beyond the year. */
    boolean offer(int id, long key, long tie) {
        if ((key - horizon) >>> widthLog2 > bucketMask - PAGE) {
            return false;
        }
        int entry = STRIDE * (id + 1);
        if (entry >= entries.length) {
            entries = Arrays.copyOf(entries, 2 * entry);
        }
        int bucket = bucketOf(key);
        entries[entry + KEY] = key;
        entries[entry + TIE] = tie;
        entries[entry + NEXT] = buckets[bucket];
        buckets[bucket] = id + 1;
        pages[bucket >> PAGE_LOG2] |= 1L << bucket;
        size++;
        return true;
    }

    /**
     * Moves the horizon past the next page that has entries, and hands these over, nearly in order. It must not be empty.
     * In a crowded page it stops early, so that many equal keys do not bring all later ones with them.
     *
     * @return how many empty pages came before it
     */
    int turnPage(LazyHeap near) {
        int skipped = 0;
        for (; pages[bucketOf(horizon) >> PAGE_LOG2] == 0; skipped++) {
            horizon = (horizon & -pageWidth()) + pageWidth();
        }
        int page = bucketOf(horizon) >> PAGE_LOG2;
        long bits = pages[page];
        int bucket;
        int enough = size - PAGE;
        do {
            bucket = (page << PAGE_LOG2) + Long.numberOfTrailingZeros(bits);
            bits &= bits - 1;
            handOver(bucket, near);
        } while (bits != 0 && size > enough);
        pages[page] = bits;
        horizon = (horizon & -pageWidth()) + (bits == 0 ? pageWidth() : (bucket % PAGE + 1L) << widthLog2);
        return skipped;
    }

    private void handOver(int bucket, LazyHeap near) {
        int link = buckets[bucket];
        buckets[bucket] = 0;
        do {
            int entry = STRIDE * link;
            near.addNear(link - 1, entries[entry + KEY], entries[entry + TIE]);
            link = (int) entries[entry + NEXT];
            size--;
        } while (link != 0);
    }

    private long pageWidth() {
        return 1L << (widthLog2 + PAGE_LOG2);
    }

    private int bucketOf(long key) {
        return (int) (key >>> widthLog2) & bucketMask;
    }
}
