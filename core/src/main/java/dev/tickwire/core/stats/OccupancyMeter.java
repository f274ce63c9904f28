package dev.tickwire.core.stats;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The packets and bytes waiting in a place after the warm-up, over time. A level counts if it lasts past a cycle's end. */
public final class OccupancyMeter {
    private static final int FIRST_LEVELS = 6;
    private static final double PERCENTILE = 0.99;

    private final long warmup;
    private int packets;
    private long bytes;
    private long peakBytes;

    /** The cycles spent with each number of packets, and the area under the bytes, from the warm-up until {@link #since}. */
    private long[] cyclesAt = new long[FIRST_LEVELS];

    private double byteCycles;
    private long since;

    /** Made once the backlog is large enough to be judged. */
    private @Nullable DriftMeter drift;

    public OccupancyMeter(long warmupCycles) {
        warmup = warmupCycles;
        since = warmupCycles;
    }

    public void add(int size, long now) {
        holdUntil(now);
        bytes += size;
        if (++packets == cyclesAt.length) {
            grow();
        }
    }

    public void remove(int size, long now) {
        holdUntil(now);
        packets--;
        bytes -= size;
    }

    private void holdUntil(long now) {
        long cycles = now - since;
        if (cycles < 0) {
            return;
        }
        if (bytes > peakBytes && cycles > 0) {
            peakBytes = bytes;
        }
        cyclesAt[packets] += cycles;
        byteCycles += (double) cycles * (double) bytes;
        since = now;
        if (drift != null) {
            drift.hold((double) bytes, now);
        }
    }

    private void grow() {
        cyclesAt = Arrays.copyOf(cyclesAt, 2 * cyclesAt.length);
        if (drift == null && packets >= DriftMeter.LEAST_PACKETS) {
            drift = new DriftMeter(warmup);
            drift.hold(byteCycles / (double) Math.max(1, since - warmup), since);
        }
    }

    /** The figures for a run that has reached the given cycle. */
    public Occupancy at(long end) {
        if (end <= warmup) {
            return new Occupancy(0, 0, 0, 0, 0, 0);
        }
        double cycles = (double) (end - warmup);
        double area = 0;
        int peak = packets;
        for (int level = 1; level < cyclesAt.length; level++) {
            area += cyclesAt(level, end) * level;
            peak = cyclesAt[level] > 0 ? Math.max(peak, level) : peak;
        }
        double mean = area / cycles;
        double squares = 0;
        double below = 0;
        int percentile = 0;
        for (int level = 0; level <= peak; level++) {
            squares += cyclesAt(level, end) * (level - mean) * (level - mean);
            percentile = below < PERCENTILE * cycles ? level : percentile;
            below += cyclesAt(level, end);
        }
        return new Occupancy(
                mean,
                peak,
                (byteCycles + (double) (end - since) * (double) bytes) / cycles,
                Math.max(peakBytes, bytes),
                Math.sqrt(squares / cycles),
                percentile);
    }

    private double cyclesAt(int level, long end) {
        return (double) (cyclesAt[level] + (level == packets ? end - since : 0));
    }

    public Drift drift(long end) {
        if (drift == null) {
            return Drift.NONE;
        }
        Occupancy all = at(end);
        return drift.at(end, (double) bytes, all.meanBytes() / all.meanPackets());
    }

    /** What it holds now. */
    public long bytes() {
        return bytes;
    }
}
