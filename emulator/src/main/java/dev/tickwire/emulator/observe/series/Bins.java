package dev.tickwire.emulator.observe.series;

import java.util.Arrays;

/**
 * Many series on one grid of time. When the clock passes the last bin, neighbours merge and the width doubles. The
 * counters lie bin after bin, so the packets of a moment touch one short stretch of memory.
 */
final class Bins {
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

    private final int capacity;
    private final int stride;

    /** Doubles count exactly up to 2^53, and a sum of delays cannot overflow them. */
    private final double[] counters;

    private final long[] level;
    private final long[] levelSince;
    private long width;
    private int bin;
    private long binEnd;
    private long end;

    Bins(int series, long widthCycles, int wantedBins) {
        capacity = Math.max(2, Math.min(wantedBins, BUDGET / Math.max(1, series)) & ~1);
        stride = series * COUNTERS;
        counters = new double[Math.multiplyExact(capacity, stride)];
        level = new long[series];
        levelSince = new long[series];
        width = widthCycles;
        binEnd = widthCycles;
    }

    /** Makes this cycle's bin the one that counts. Time never goes back. */
    void advanceTo(long cycle) {
        while (cycle >= binEnd) {
            holdAllUntil(binEnd);
            if (++bin == capacity) {
                doubleWidth();
            }
            binEnd = (bin + 1) * width;
        }
    }

    void offered(int series, int bytes) {
        int at = offset(bin, series);
        counters[at + OFFERED]++;
        counters[at + OFFERED_BYTES] += bytes;
    }

    void passed(int series, int bytes, long delayCycles) {
        int at = offset(bin, series);
        counters[at + PASSED]++;
        counters[at + PASSED_BYTES] += bytes;
        counters[at + DELAY_SUM] += (double) delayCycles;
        if ((double) delayCycles > counters[at + MAX_DELAY]) {
            counters[at + MAX_DELAY] = (double) delayCycles;
        }
    }

    void dropped(int series) {
        counters[offset(bin, series) + DROPPED]++;
    }

    long level(int series) {
        return level[series];
    }

    void setLevel(int series, long packets, long now) {
        holdUntil(series, now);
        level[series] = packets;
    }

    /** Ends the last bin with the run. */
    void finish(long endCycle) {
        advanceTo(endCycle - 1);
        holdAllUntil(endCycle);
        end = endCycle;
    }

    long width() {
        return width;
    }

    int count() {
        return end == 0 ? 0 : bin + 1;
    }

    /** The bins from the first until before the last, together. */
    Window window(int series, int first, int last) {
        double[] all = new double[COUNTERS];
        for (int each = first; each < last; each++) {
            merge(offset(each, series), all, 0);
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

    private int offset(int ofBin, int series) {
        return ofBin * stride + series * COUNTERS;
    }

    private void holdAllUntil(long cycle) {
        for (int series = 0; series < level.length; series++) {
            holdUntil(series, cycle);
        }
    }

    /** As in the summary, only a level that lasts past the end of a cycle counts. */
    private void holdUntil(int series, long now) {
        if (now > levelSince[series]) {
            int at = offset(bin, series);
            double packets = (double) level[series];
            counters[at + PACKET_CYCLES] += packets * (double) (now - levelSince[series]);
            if (packets > counters[at + MAX_LEVEL]) {
                counters[at + MAX_LEVEL] = packets;
            }
            levelSince[series] = now;
        }
    }

    private void doubleWidth() {
        bin = capacity / 2;
        for (int pair = 0; pair < bin; pair++) {
            System.arraycopy(counters, offset(2 * pair, 0), counters, offset(pair, 0), stride);
            for (int series = 0; series < level.length; series++) {
                merge(offset(2 * pair + 1, series), counters, offset(pair, series));
            }
        }
        Arrays.fill(counters, offset(bin, 0), counters.length, 0);
        width *= 2;
    }

    private void merge(int from, double[] into, int at) {
        for (int counter = 0; counter < COUNTERS; counter++) {
            double value = counters[from + counter];
            into[at + counter] = counter < MAX_DELAY ? into[at + counter] + value : Math.max(into[at + counter], value);
        }
    }
}
