package dev.tickwire.core.math;

/** An exact sum of non-negative longs, which may pass the range of one. */
public final class WideSum {
    private long low;
    private long carries;

    public void add(long value) {
        low += value;
        if (low < 0) {
            low &= Long.MAX_VALUE;
            carries++;
        }
    }

    public void add(WideSum other) {
        add(other.low);
        carries += other.carries;
    }

    /** The sum divided by a count, or 0 if the count is 0. */
    public double mean(long count) {
        return count == 0 ? 0 : (carries * 0x1p63 + (double) low) / (double) count;
    }
}
