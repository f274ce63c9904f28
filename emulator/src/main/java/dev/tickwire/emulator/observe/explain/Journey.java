package dev.tickwire.emulator.observe.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one packet spent its time. The legs and {@code pendingCycles} add up to {@link #delayCycles}.
 *
 * @param members how many members its flow has
 * @param end the cycle in which it was delivered or dropped, or in which the run ended
 * @param pendingCycles at the end of the run, how long it had been on its way to a stage that had yet to admit it
 * @param drop null unless it was dropped, at the stage of its last leg
 */
public record Journey(
        long packet,
        String flow,
        int member,
        int members,
        int size,
        long born,
        long end,
        Fate fate,
        List<Leg> legs,
        long pendingCycles,
        @Nullable Drop drop) {

    /** How a journey ends. */
    public enum Fate {
        DELIVERED,
        DROPPED,
        IN_FLIGHT
    }

    public long delayCycles() {
        return end - born;
    }
}
