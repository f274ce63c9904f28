package dev.tickwire.core.port.sorter;

import dev.tickwire.core.config.Settings;

/** A way to build a sorter in hardware, and the state that it takes. */
public interface SorterDesign {
    /** Makes a design from its settings. */
    interface Factory {
        SorterDesign create(Settings settings);
    }

    Sorter create(Sorter.Needs needs);

    /** The bits of state to sort that many entries. The packets' own links are counted with the queues. */
    long stateBits(long entries, int tagBits, int pointerBits);

    /** Whether it always gives the least of the ranks that it was given. */
    default boolean isExact() {
        return false;
    }

    /** Whether it works by refusing packets as they arrive. */
    default boolean refusesPackets() {
        return false;
    }
}
