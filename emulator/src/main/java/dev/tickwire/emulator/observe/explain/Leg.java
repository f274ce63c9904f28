package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Map;

/**
 * A packet's stay at one stage, and the link after it. No cycle in it lies beyond the end of the run. The causes,
 * {@code admissionCycles} and {@code idleCycles} add up to {@link #waitingCycles}.
 *
 * @param kind the stage's role, such as {@code port}
 * @param start the cycle of its first byte; if it never started, the same as {@code departure}
 * @param serviceCycles its own time on the wire, in a line card's pipeline or in a fabric's slots
 * @param linkCycles from its departure to its arrival at the next stage
 * @param tags the scheduler's values when it was chosen, in cycles or, for a deficit, in bytes
 * @param admissionCycles the first part of its wait, in which it was classified and enqueued
 * @param causes who was served while it waited, the longest first
 * @param idleCycles the rest of its wait, in which nobody was in its way
 * @param capped whether its queue is under a {@code max_rate}
 */
public record Leg(
        String stage,
        String kind,
        String queue,
        long arrival,
        long start,
        long departure,
        long serviceCycles,
        long linkCycles,
        Map<String, Fraction> tags,
        long admissionCycles,
        List<Cause> causes,
        Fraction idleCycles,
        boolean capped) {

    /**
     * The service that one flow had while the packet waited.
     *
     * @param packets those served, wholly or in part
     * @param cycles a fraction where packets share a cycle
     */
    public record Cause(String flow, long packets, Fraction cycles) {}

    public long waitingCycles() {
        return departure - arrival - serviceCycles;
    }
}
