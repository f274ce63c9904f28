package dev.tickwire;

import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;

/** The results of one flow. Always {@code offered = delivered + dropped + inFlight}. Delays are end to end. */
public final class FlowResults {
    private final String name;
    private final Counts counts;
    private final DelayMeter delay;

    FlowResults(FlowResult flow) {
        name = flow.name();
        counts = flow.counts();
        delay = flow.delay().copy();
    }

    public String name() {
        return name;
    }

    public long offered() {
        return counts.offered();
    }

    public long delivered() {
        return counts.passed();
    }

    public long dropped() {
        return counts.dropped();
    }

    public long inFlight() {
        return counts.remaining();
    }

    public long deliveredBytes() {
        return counts.passedBytes();
    }

    public double meanDelay() {
        return delay.mean();
    }

    public long maxDelay() {
        return delay.max();
    }

    /** The delay that this percentage of the delivered packets, from 0 to 100, did not exceed. */
    public synchronized long delayPercentile(double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException("a percentile is from 0 to 100, not " + percent);
        }
        return delay.percentile(percent);
    }
}
