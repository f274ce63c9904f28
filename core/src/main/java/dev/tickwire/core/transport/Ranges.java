package dev.tickwire.core.transport;

import java.util.Arrays;

/** A set of numbers, kept as sorted runs. It is cheap to add near the top and to remove from the bottom. */
final class Ranges {
    static final int NONE = -1;

    private long[] starts = new long[2];
    private long[] ends = new long[2];

    /** The runs are at the indexes from {@code first} up to {@code limit}. */
    private int first;

    private int limit;

    boolean isEmpty() {
        return first == limit;
    }

    /** The index of the run that holds a number, or {@link #NONE}. It is good until the set changes. */
    int runOf(long number) {
        int run = firstEndingAtOrAfter(number + 1);
        return run < limit && starts[run] <= number ? run : NONE;
    }

    long start(int run) {
        return starts[run];
    }

    /** The number after the run's last. */
    long end(int run) {
        return ends[run];
    }

    /** The least number from this one up that is not in the set. */
    long nextAbsent(long number) {
        int run = runOf(number);
        return run == NONE ? number : ends[run];
    }

    /** The greatest number from this one down that is not in the set. */
    long previousAbsent(long number) {
        int run = runOf(number);
        return run == NONE ? number : starts[run] - 1;
    }

    /** The nth greatest number, counting from 1, or {@link #NONE} if the set is smaller. */
    long highest(int nth) {
        long left = nth;
        for (int run = limit - 1; run >= first; run--) {
            if (ends[run] - starts[run] >= left) {
                return ends[run] - left;
            }
            left -= ends[run] - starts[run];
        }
        return NONE;
    }

    /** Adds the numbers from {@code start} up to {@code end}. */
    void add(long start, long end) {
        makeRoom();
        int from = firstEndingAtOrAfter(start);
        int to = from;
        while (to < limit && starts[to] <= end) {
            to++;
        }
        long mergedStart = to > from ? Math.min(start, starts[from]) : start;
        long mergedEnd = to > from ? Math.max(end, ends[to - 1]) : end;
        if (to != from + 1) {
            System.arraycopy(starts, to, starts, from + 1, limit - to);
            System.arraycopy(ends, to, ends, from + 1, limit - to);
            limit += from + 1 - to;
        }
        starts[from] = mergedStart;
        ends[from] = mergedEnd;
    }

    void removeBelow(long number) {
        while (first < limit && ends[first] <= number) {
            first++;
        }
        if (first < limit) {
            starts[first] = Math.max(starts[first], number);
        }
    }

    private int firstEndingAtOrAfter(long number) {
        int found = Arrays.binarySearch(ends, first, limit, number);
        return found >= 0 ? found : -found - 1;
    }

    private void makeRoom() {
        if (limit < starts.length) {
            return;
        }
        if (first < starts.length / 2) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        System.arraycopy(starts, first, starts, 0, limit - first);
        System.arraycopy(ends, first, ends, 0, limit - first);
        limit -= first;
        first = 0;
    }
}
