package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.packet.DropReason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a packet was dropped.
 *
 * @param fills how full the stage was, from the packet's queue outwards, without the packet itself
 * @param memory null unless the port shares one with others
 */
public record Drop(
        DropReason reason, List<Fill> fills, @Nullable Memory memory) {
    /**
     * The contents of a queue or buffer.
     *
     * @param limit null if it has none of its own, or none that is known
     */
    public record Fill(
            String of, long packets, long bytes, @Nullable Capacity limit) {}

    /**
     * The contents of a shared memory.
     *
     * @param used in the unit of its limit
     */
    public record Memory(String name, long used, Capacity limit) {}
}
