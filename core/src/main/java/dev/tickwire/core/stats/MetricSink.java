package dev.tickwire.core.stats;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;

/** Where a stage, or an algorithm within it, puts its own figures. Reporting must not change the stage's state. */
public interface MetricSink {
    /** The cycle that the run has reached. */
    long end();

    /** The cycles that the statistics cover: the run without its warm-up. */
    long measuredCycles();

    Metrics stage();

    /** The figures of one of a port's queues. The members of a flow with a {@code count} share them. */
    Metrics queue(int queue);

    Metrics flow(int flow);

    /** Whether such a drift calls for a warning. A backlog may well wander where the traffic itself changes. */
    default boolean isUnsettled(Drift drift) {
        return drift == Drift.GROWING;
    }

    /** Tells the user that a backlog of that size has not reached a steady state. */
    default void warnUnsettled(String subject, Drift drift, long bytesAtEnd) {
        warn(subject + " has not reached a steady state: its backlog "
                + (drift == Drift.GROWING
                        ? "has grown to " + new Formats(Fraction.ONE).bytes((double) bytesAtEnd)
                        : "drifts slowly")
                + ", so its delays depend on the duration");
    }

    /** Tells the user of something in the result that needs attention. */
    void warn(String message);
}
