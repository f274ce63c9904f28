package dev.tickwire.core.stats;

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

    /** Tells the user of something in the result that needs attention. */
    void warn(String message);
}
