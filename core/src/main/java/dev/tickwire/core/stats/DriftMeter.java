package dev.tickwire.core.stats;

import dev.tickwire.core.collections.Cold;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Tests a backlog for a steady state by the method of batch means. The measured time is cut into 32 to 63 equal
 * batches. In a steady state that the run covers well, their means are nearly independent; here neighbours that are
 * strongly correlated count as drift, unless the means hardly differ.
 */
public final class DriftMeter {
    /** A backlog that swings by fewer packets than this is not judged. */
    public static final int LEAST_PACKETS = 16;

    private static final int BATCHES = 64;

    /** Independent means give a correlation of 0 with a deviation under 0.18, and a ramp gives 0.9. */
    private static final double CORRELATED = 0.7;

    private static final double LEAST_VARIATION = 0.2;
    private static final double NEAR_HIGHEST = 0.8;
    private static final double ABOVE_MEAN = 1.3;

    @Cold
    private final double[] areas;

    private int complete;
    private long batchCycles = 1;
    private long batchEnd;
    private long since;
    private double area;

    public DriftMeter(long warmupCycles) {
        areas = new double[BATCHES];
        since = warmupCycles;
        batchEnd = warmupCycles + batchCycles;
    }

    private DriftMeter(DriftMeter other) {
        areas = other.areas.clone();
        complete = other.complete;
        batchCycles = other.batchCycles;
        batchEnd = other.batchEnd;
        since = other.since;
        area = other.area;
    }

    /** The backlog has had this level from the last call until that cycle. */
    public void hold(double level, long until) {
        while (until >= batchEnd) {
            endBatch(level);
        }
        if (until > since) {
            area += level * (double) (until - since);
            since = until;
        }
    }

    private void endBatch(double level) {
        areas[complete++] = area + level * (double) (batchEnd - since);
        area = 0;
        since = batchEnd;
        if (complete == BATCHES) {
            complete = BATCHES / 2;
            batchCycles *= 2;
            for (int batch = 0; batch < complete; batch++) {
                areas[batch] = areas[2 * batch] + areas[2 * batch + 1];
            }
        }
        batchEnd = since + batchCycles;
    }

    /**
     * The verdict on a run that has reached that cycle with that level.
     *
     * @param perPacket what a typical packet adds to the level
     */
    public Drift at(long end, double level, double perPacket) {
        DriftMeter ended = new DriftMeter(this);
        ended.hold(level, end);
        if (ended.complete < BATCHES / 2) {
            return Drift.NONE;
        }
        double[] means = Arrays.stream(ended.areas, 0, ended.complete)
                .map(sum -> sum / (double) ended.batchCycles)
                .toArray();
        DoubleSummaryStatistics all = Arrays.stream(means).summaryStatistics();
        double mean = all.getAverage();
        double squares = 0;
        double products = 0;
        for (int batch = 0; batch < means.length; batch++) {
            squares += (means[batch] - mean) * (means[batch] - mean);
            products += batch == 0 ? 0 : (means[batch] - mean) * (means[batch - 1] - mean);
        }
        if (all.getMax() - all.getMin() < LEAST_PACKETS * perPacket
                || Math.sqrt(squares / means.length) <= LEAST_VARIATION * mean
                || products <= CORRELATED * squares) {
            return Drift.NONE;
        }
        double last = means[means.length - 1];
        return last >= NEAR_HIGHEST * all.getMax() && last >= ABOVE_MEAN * mean ? Drift.GROWING : Drift.WANDERING;
    }
}
