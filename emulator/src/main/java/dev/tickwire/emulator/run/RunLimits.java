package dev.tickwire.emulator.run;

import dev.tickwire.core.engine.Engine;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.topology.MemoryGuard;
import org.jspecify.annotations.Nullable;

/** Ends a run that would otherwise exhaust the heap, or never reach its count of packets. */
final class RunLimits {
    private static final long MAX_PACKETS_IN_FLIGHT = 20_000_000;

    /** The heap is looked at after this many new packets: queues grow with them, and so do histograms. */
    private static final long PACKETS_BETWEEN_CHECKS = 256;

    /** What a packet on a link may take of the heap, in bytes, while the rows of the link move to a larger array. */
    private static final long HEAP_PER_PACKET = 220;

    /** Fewer packets than this cannot be what filled the heap, even with their captured bytes. */
    private static final long LEAST_BACKLOG = 1000;

    /** A run that waits for deliveries gives up after this many packets without one. */
    private static final long MAX_PACKETS_UNDELIVERED = 50_000_000;

    private final Engine engine;
    private final Plan plan;
    private long nextHeapCheck = PACKETS_BETWEEN_CHECKS;
    private long lastDelivery;
    private long createdAtLastDelivery;

    RunLimits(Engine engine, Plan plan) {
        this.engine = engine;
        this.plan = plan;
    }

    /** Why the run must stop, or null if it may go on. */
    @Nullable
    String breach() {
        if (engine.packetsInFlight() > MAX_PACKETS_IN_FLIGHT) {
            return "it passed the limit of 20,000,000 packets in flight; give the overloaded port a `buffer`, or offer less";
        }
        if (plan.sources().created() >= nextHeapCheck) {
            nextHeapCheck = plan.sources().created() + PACKETS_BETWEEN_CHECKS;
            if (MemoryGuard.isFull()
                    || engine.packetsInFlight() > Runtime.getRuntime().maxMemory() / HEAP_PER_PACKET) {
                return engine.packetsInFlight() < LEAST_BACKLOG
                        ? MemoryGuard.advice()
                        : "it reached the limit on packets in flight that this heap can hold; give the overloaded port a"
                                + " `buffer`, offer less, or raise the heap with TICKWIRE_OPTS=-Xmx8g";
            }
        }
        return plan.span().countsPackets() && !plan.span().hasDuration() && isStalled()
                ? "50,000,000 packets in a row were not delivered, so `packets` may never be reached; give it a `duration`"
                : null;
    }

    private boolean isStalled() {
        if (plan.sink().lastCycle() != lastDelivery) {
            lastDelivery = plan.sink().lastCycle();
            createdAtLastDelivery = plan.sources().created();
        }
        return plan.sources().created() - createdAtLastDelivery > MAX_PACKETS_UNDELIVERED;
    }
}
