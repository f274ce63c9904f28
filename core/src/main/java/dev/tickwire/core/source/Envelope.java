package dev.tickwire.core.source;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;

/**
 * The user-behaviour envelope of Zhang 1990, appendix A: a source that has sent an interval's quota of packets in less
 * than the interval waits at least a mean gap before the next.
 */
record Envelope(long intervalCycles, int quota, long meanGapCycles) {
    static final Param<Long> INTERVAL = Param.time(
                    "envelope", "The interval over which the source keeps to its mean rate (VirtualClock's AI)")
            .positive()
            .optional("none");
    private static final int MAX_QUOTA = 1_000_000;

    static Envelope of(Settings settings, Traffic.Part whole) {
        Fraction quota = whole.meanRate().dividedBy(whole.meanSize()).times(settings.get(INTERVAL));
        if (quota.compareTo(Fraction.ONE) < 0 || quota.compareTo(Fraction.of(MAX_QUOTA)) > 0) {
            throw settings.error(
                    INTERVAL, "at the source's mean rate, an envelope must span from 1 to 1,000,000 packets");
        }
        return new Envelope(
                settings.get(INTERVAL),
                (int) quota.round(),
                whole.meanSize().dividedBy(whole.meanRate()).floor());
    }

    Source around(Source free) {
        return new ForwardingSource(free) {
            /** For each of the latest packets, the cycle in which it leaves the interval. */
            private final long[] expiries = new long[quota];

            private int oldest;

            @Override
            public void fire(long now) {
                super.fire(now);
                if (now < expiries[oldest]) {
                    super.warned(meanGapCycles, now);
                }
                expiries[oldest] = now + intervalCycles;
                oldest = (oldest + 1) % quota;
            }
        };
    }
}
