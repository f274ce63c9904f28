package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Settings;

/** Tells a full Java heap in time to say so, before the collector starts to thrash. */
public final class MemoryGuard {
    /** The share of the heap that may stay in use; the rest is for growing arrays and for the results. */
    private static final double MAX_SHARE = 0.6;

    /** Garbage counts as used until it is collected. The margin over the limit keeps collections rare. */
    private static final double COLLECT_SHARE = 0.7;

    private static final long LEAST_BYTES_PER_FLOW = 128;

    private MemoryGuard() {}

    public static boolean isFull() {
        return !hasRoomFor(0);
    }

    /** Refuses the part of the scenario that is being built, unless the heap has this much room left. */
    public static void require(long bytes, Settings part) {
        if (!hasRoomFor(bytes)) {
            throw part.error(advice());
        }
    }

    /** Refuses a flow, unless the heap has room for this many sources and their queues. */
    public static void requireFlows(long count, Settings flow) {
        require(LEAST_BYTES_PER_FLOW * count, flow);
    }

    /** What to tell the user of a scenario that does not fit. */
    public static String advice() {
        return "this passes the limit of the heap, " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB; use fewer flows, ports or queues, or raise it with TICKWIRE_OPTS=-Xmx8g";
    }

    private static boolean hasRoomFor(long bytes) {
        if (shareWith(bytes) <= COLLECT_SHARE) {
            return true;
        }
        System.gc();
        return shareWith(bytes) <= MAX_SHARE;
    }

    private static double shareWith(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory() + bytes) / (double) runtime.maxMemory();
    }
}
