package dev.tickwire.core.stats;

import dev.tickwire.core.math.WideSum;
import java.util.Arrays;
import org.HdrHistogram.Histogram;

/**
 * A distribution of delays in cycles. Count, mean, least and greatest are exact; percentiles are a histogram's.
 */
public final class DelayMeter {
    /** What a histogram may cost. */
    public enum Precision {
        /** Three significant digits, in up to a few hundred kilobytes. */
        FINE(3),
        /** Two significant digits, in an eighth of that; for runs with many meters. */
        COMPACT(2);

        private static final int MOST_FINE_METERS = 256;

        private final int digits;

        Precision(int digits) {
            this.digits = digits;
        }

        public static Precision forMeters(long meters) {
            return meters <= MOST_FINE_METERS ? FINE : COMPACT;
        }
    }

    private final Precision precision;
    private final DelayCounts counts;
    private final WideSum sum = new WideSum();

    private long count;

    /** Of the delays' distances from the first, which keeps a small deviation round a large mean exact. */
    private double squares;

    private long first;
    private long min = Long.MAX_VALUE;
    private long max;

    public DelayMeter(Precision precision) {
        this.precision = precision;
        counts = new DelayCounts(precision.digits);
    }

    public void record(long delayCycles) {
        counts.record(delayCycles);
        sum.add(delayCycles);
        if (count++ == 0) {
            first = delayCycles;
        }
        double distance = (double) (delayCycles - first);
        squares += distance * distance;
        if (delayCycles < min) {
            min = delayCycles;
        }
        if (delayCycles > max) {
            max = delayCycles;
        }
    }

    public void add(DelayMeter other) {

        first = count == 0 ? other.first : first;
        double shift = (double) (other.first - first);
        squares += other.squares + (double) other.count * shift * (2 * (other.mean() - (double) other.first) + shift);
        counts.add(other.counts);
        sum.add(other.sum);
        count += other.count;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    public DelayMeter copy() {
        DelayMeter copy = new DelayMeter(precision);
        copy.add(this);
        return copy;
    }

    public long count() {
        return count;
    }

    /** A time read from this meter, or NaN if the meter is empty. */
    public double unlessEmpty(double cycles) {
        return count() == 0 ? Double.NaN : cycles;
    }

    public double mean() {

        return sum.mean(count);
    }

    /** The standard deviation of all the delays. */
    public double deviation() {
        double distance = mean() - (double) first;
        return count == 0 ? 0 : Math.sqrt(Math.max(0, squares / (double) count - distance * distance));
    }

    public long min() {

        return count == 0 ? 0 : min;
    }

    public long max() {

        return max;
    }

    /** The delay that this percentage of packets did not exceed, rounded up to the histogram's precision. */
    public long percentile(double percent) {
        return percentiles(percent)[0];
    }

    /** Several percentiles, for the cost of one. */
    public long[] percentiles(double... percents) {

        if (count == 0) {
            return new long[percents.length];
        }
        Histogram histogram = counts.toHistogram(max);
        return Arrays.stream(percents)
                .mapToLong(percent -> Math.max(min, Math.min(max, histogram.getValueAtPercentile(percent))))
                .toArray();
    }
}
