package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.stats.MetricSink;

/** A scheduler with metrics of its own. */
public interface Reporting {
    static Reporting of(Scheduler scheduler) {
        return scheduler instanceof Reporting reporting ? reporting : report -> {};
    }

    void report(MetricSink report);
}
