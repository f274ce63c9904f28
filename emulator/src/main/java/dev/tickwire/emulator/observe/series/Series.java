package dev.tickwire.emulator.observe.series;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The history of one flow, port or queue, from cycle 0 to the end of the run. The warm-up is part of it. When the clock
 * passes the last bin that it has room for, neighbours merge and the width doubles.
 */
public final class Series {
    private static final int OFFERED = 0;
    private static final int OFFERED_BYTES = 1;
    private static final int PASSED = 2;
    private static final int PASSED_BYTES = 3;
    private static final int DROPPED = 4;
    private static final int DELAY_SUM = 5;
    private static final int PACKET_CYCLES = 6;
    /** Counters from here on are maxima; those before are sums. */
    private static final int MAX_DELAY = 7;

    private static final int MAX_LEVEL = 8;
    private static final int COUNTERS = 9;
    /** Series times bins: 19 MB of counters. */
    private static final int BUDGET = 1 << 18;

    /** The open bin. It ends before {@code binEnd}. */
    private long binEnd;

    private long level;
    private long levelSince;
    private long offered;
    private long offeredBytes;
    private long passed;
    private long passedBytes;
    private long dropped;
    private long maxDelay;
    private long maxLevel;
    private double delaySum;
    private double packetCycles;

    private final int capacity;
    /** The closed bins. Doubles count exactly up to 2^53, and a sum of delays cannot overflow them. */
    private double[] counters = {};

    private int closed;
    private long width;
    private long end;

    /** One of that many series that share a budget of memory. */
    Series(int among, long widthCycles, int wantedBins) {
        capacity = Math.max(2, Math.min(wantedBins, BUDGET / Math.max(1, among)) & ~1);
        width = widthCycles;
        binEnd = widthCycles;
    }

    /** Whether the other would be the same, given the same packets. */
    boolean hasGridOf(Series other) {
        return capacity == other.capacity && width == other.width;
    }

    /**
     * Counts what happens to a packet. Time never goes back. The counts are 0 or 1, and numbers so that no branch
     * depends on them.
     *
     * @param binCycle a cycle of the bin in which it counts: {@code now}, or the one before
     */
    void count(long binCycle, long now, int bytes, long arrives, long passes, long drops, long delayCycles) {
        if (binCycle >= binEnd) {
            advanceTo(binCycle);
        }
        holdUntil(now);
        level += arrives - passes - drops;
        offered += arrives;
        offeredBytes += arrives * bytes;
        passed += passes;
        passedBytes += passes * bytes;
        dropped += drops;
        long delay = passes * delayCycles;
        delaySum += (double) delay;
        if (delay > maxDelay) {
            maxDelay = delay;
        }
    }

    /** Ends the last bin with the run. The bins reach at least that of the given cycle. */
    void finish(long binCycle, long endCycle) {
        advanceTo(Math.max(binCycle, endCycle - 1));
        if (endCycle > 0) {
            close(endCycle);
        }
        end = endCycle;
    }

    long width() {
        return width;
    }

    public List<Window> bins() {
        return bins(closed);
    }

    /** The bins, with neighbours merged so that there are at most this many. */
    public List<Window> bins(int most) {
        int step = Math.max(1, (closed + most - 1) / Math.max(1, most));
        return IntStream.iterate(0, first -> first < closed, first -> first + step)
                .mapToObj(first -> window(first, Math.min(closed, first + step)))
                .toList();
    }

    public Window whole() {
        return window(0, closed);
    }

    /** The bins from the first until before the last, together. */
    private Window window(int first, int last) {
        double[] all = new double[COUNTERS];
        for (int bin = first; bin < last; bin++) {
            merge(bin * COUNTERS, all, 0);
        }
        long start = first * width;
        long stop = Math.min(end, last * width);
        return new Window(
                start,
                stop,
                (long) all[OFFERED],
                (long) all[OFFERED_BYTES],
                (long) all[PASSED],
                (long) all[PASSED_BYTES],
                (long) all[DROPPED],
                all[DELAY_SUM] / all[PASSED],
                all[PASSED] == 0 ? Double.NaN : all[MAX_DELAY],
                all[PACKET_CYCLES] / (double) (stop - start),
                (long) all[MAX_LEVEL]);
    }

    /** As in the summary, only a level that lasts past the end of a cycle counts. */
    private void holdUntil(long now) {
        long lasted = (levelSince - now) >> 63;
        long cycles = (now - levelSince) & lasted;
        levelSince += cycles;
        packetCycles += (double) level * (double) cycles;
        if ((level & lasted) > maxLevel) {
            maxLevel = level;
        }
    }

    private void advanceTo(long cycle) {
        while (cycle >= binEnd) {
            close(binEnd);
            if (closed == capacity) {
                doubleWidth();
            }
            binEnd = (closed + 1) * width;
        }
    }

    private void close(long cycle) {
        holdUntil(cycle);
        int at = closed++ * COUNTERS;
        if (at == counters.length) {
            counters = new double[capacity * COUNTERS];
        }
        counters[at + OFFERED] = (double) offered;
        counters[at + OFFERED_BYTES] = (double) offeredBytes;
        counters[at + PASSED] = (double) passed;
        counters[at + PASSED_BYTES] = (double) passedBytes;
        counters[at + DROPPED] = (double) dropped;
        counters[at + DELAY_SUM] = delaySum;
        counters[at + PACKET_CYCLES] = packetCycles;
        counters[at + MAX_DELAY] = (double) maxDelay;
        counters[at + MAX_LEVEL] = (double) maxLevel;
        offered = 0;
        offeredBytes = 0;
        passed = 0;
        passedBytes = 0;
        dropped = 0;
        delaySum = 0;
        packetCycles = 0;
        maxDelay = 0;
        maxLevel = 0;
    }

    private void doubleWidth() {
        closed = capacity / 2;
        for (int pair = 0; pair < closed; pair++) {
            System.arraycopy(counters, 2 * pair * COUNTERS, counters, pair * COUNTERS, COUNTERS);
            merge((2 * pair + 1) * COUNTERS, counters, pair * COUNTERS);
        }
        width *= 2;
    }

    private void merge(int from, double[] into, int at) {
        for (int counter = 0; counter < COUNTERS; counter++) {
            double value = counters[from + counter];
            into[at + counter] = counter < MAX_DELAY ? into[at + counter] + value : Math.max(into[at + counter], value);
        }
    }
}
