package dev.tickwire.core.port.framing;

import dev.tickwire.core.config.Settings;

/** How many bytes of a link's time a packet takes. */
public interface Framing {
    /** Makes a framing from its settings. */
    interface Factory {
        Framing create(Settings settings);
    }

    /** The most that any one setting may add to a packet, which keeps a framed size below 2^25. */
    int MAX_OVERHEAD = 65_535;

    Framing NONE = size -> size;

    /** The packet's bytes with all overhead and padding. It never falls as the size grows. */
    int wireBytes(int size);

    /** The same for a packet of that {@link FrameExtent}. */
    default int wireBytes(int size, int extent) {
        return wireBytes(size);
    }

    /** The least number of whole units that hold the bytes. */
    static int unitsFor(int bytes, int unitBytes) {
        return (bytes + unitBytes - 1) / unitBytes;
    }
}
