package dev.tickwire.core.probe;

/** Watches a run without changing it. It hears the same records under every engine, window and number of threads. */
public interface Probe {
    /** How a probe is given its records. */
    enum Order {
        /** Merged as the clock would tick: by cycle, then by stage. They come on the thread that started the run. */
        BY_TIME,
        /** In batches of one stage and any that it drives, on that stage's thread, so two stages' may come at once. */
        BY_STAGE,
        /** As {@link #BY_STAGE}, but each while the stage is still in the state that it tells of. */
        AT_ONCE
    }

    default Order order() {
        return Order.BY_TIME;
    }

    /** Whether it needs these records. It is asked before the run; those that no probe needs are not even written. */
    boolean needs(int stage, Hop.Kind kind);

    /** Hears a record that it needs, unless it takes whole batches. */
    default void observe(Hop hop) {}

    /** Hears a batch, if it takes them by stage. The batch may also hold records that only other probes need. */
    default void observe(int stage, HopBatch hops) {
        for (int index = 0; index < hops.size(); index++) {
            Hop hop = hops.get(index);
            if (needs(hop.stage(), hop.kind())) {
                observe(hop);
            }
        }
    }

    /** It has heard all records of the cycles before this one. No stage is running. */
    default void reached(long cycle) {}
}
