package dev.tickwire.core.stats;

/** The mean and the greatest of some delays, for which a histogram would cost too much. */
public final class DelayTally {
    /** It is exact up to 2^53. */
    private double sum;

    private long count;
    private long max;

    public void record(long delayCycles) {
        sum += (double) delayCycles;
        count++;
        if (delayCycles > max) {
            max = delayCycles;
        }
    }

    public void add(DelayTally other) {
        sum += other.sum;
        count += other.count;
        max = Math.max(max, other.max);
    }

    /** Gives {@code mean_NAME} and {@code max_NAME}. */
    public void report(Metrics metrics, String name) {
        metrics.add("mean_" + name, Metric.Unit.CYCLES, count == 0 ? 0 : sum / (double) count);
        metrics.add("max_" + name, Metric.Unit.CYCLES, (double) max);
    }

    /** Gives the delays as the times that packets stayed in a stage, if there were any. */
    public void reportStays(Metrics metrics) {
        if (count > 0) {
            metrics.add("packets", Metric.Unit.COUNT, (double) count);
            report(metrics, "time");
        }
    }
}
