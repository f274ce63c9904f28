package dev.tickwire.core.port.framing;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import java.util.List;

/** ATM adaptation layer 5: a packet and a trailer of 8 bytes are padded to whole cells, which go back to back. */
record AtmAal5(int encapsulationBytes) implements Framing {
    private static final int TRAILER_BYTES = 8;
    private static final int CELL_PAYLOAD_BYTES = 48;
    private static final int CELL_BYTES = 53;

    private static final Param<Long> ENCAPSULATION = Param.size(
                    "encapsulation", "A header before the packet, such as 8 B of LLC/SNAP")
            .between(0, MAX_OVERHEAD)
            .orElse("0 B");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "atm-aal5",
            "An 8-byte trailer, then 48 bytes in each 53-byte cell",
            List.of(ENCAPSULATION),
            settings -> new AtmAal5(settings.get(ENCAPSULATION).intValue()));

    @Override
    public int wireBytes(int size) {
        return CELL_BYTES * Framing.unitsFor(encapsulationBytes + size + TRAILER_BYTES, CELL_PAYLOAD_BYTES);
    }
}
