package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.probe.Gauges;

/** A scheduler with values of its own for traces. */
public interface Traceable {
    Traceable NONE = new Traceable() {};

    static Traceable of(Scheduler scheduler) {
        return scheduler instanceof Traceable traceable ? traceable : NONE;
    }

    /** What it leaves in a packet's tags. */
    default TagNames tagNames() {
        return TagNames.NONE;
    }

    /** Offers the inner values that waveforms show. */
    default void gauges(Gauges gauges) {}
}
