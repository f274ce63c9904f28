package dev.tickwire.core.stats;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import java.util.function.IntFunction;
import org.agrona.collections.Int2ObjectHashMap;

/** One stage's drops by flow. Each stage keeps its own, so that threads share no counter. */
@Cold
public final class DropLedger {
    private final Int2ObjectHashMap<DropCounts> byFlow = new Int2ObjectHashMap<>();
    private long lastCycle = -1;

    public void record(Packet packet, DropReason reason, long now) {
        lastCycle = now;
        if (packet.measured()) {
            DropCounts counts = byFlow.get(packet.flow);
            if (counts == null) {
                counts = new DropCounts();
                byFlow.put(packet.flow, counts);
            }
            counts.record(reason);
        }
    }

    /** The cycle of the last drop, or -1. */
    public long lastCycle() {
        return lastCycle;
    }

    /** Adds each flow's drops to the counts that the function gives for it. */
    public void addTo(IntFunction<DropCounts> flowCounts) {
        byFlow.forEach((flow, counts) -> flowCounts.apply(flow).add(counts));
    }
}
