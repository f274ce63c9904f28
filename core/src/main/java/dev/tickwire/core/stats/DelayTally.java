package dev.tickwire.core.stats;

import dev.tickwire.core.math.WideSum;

/** The mean and the greatest of some delays, for which a histogram would cost too much. */
public final class DelayTally {
    private final WideSum sum = new WideSum();
    private long count;
    private long max;

    public void record(long delayCycles) {
        sum.add(delayCycles);
        count++;
        max = Math.max(max, delayCycles);
    }

    void add(DelayTally other) {
        sum.add(other.sum);
        count += other.count;
        max = Math.max(max, other.max);
    }

    long count() {
        return count;
    }

    /** Gives {@code mean_NAME} and {@code max_NAME}. */
    public void report(Metrics figures, String name) {
        figures.add("mean_" + name, Metric.Unit.CYCLES, sum.mean(count));
        figures.add("max_" + name, Metric.Unit.CYCLES, (double) max);
    }
}
