package dev.tickwire.core.port.scheduler;

import java.util.Optional;

/** A scheduler that promises service, from which delay bounds follow. */
public interface Guarantees {
    Guarantees NONE = new Guarantees() {};

    static Guarantees of(Scheduler scheduler) {
        return scheduler instanceof Guarantees guarantees ? guarantees : NONE;
    }

    /** The service that a queue is sure of, if there is any. */
    default Optional<Guarantee> guarantee(int queue) {
        return Optional.empty();
    }

    /** The queues that it serves as one, if these are sure of anything together. */
    default Optional<Pool> pool() {
        return Optional.empty();
    }
}
