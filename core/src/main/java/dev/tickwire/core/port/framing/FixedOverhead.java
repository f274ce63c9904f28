package dev.tickwire.core.port.framing;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import java.util.List;

/** The same number of bytes added to every packet. */
record FixedOverhead(int overheadBytes) implements Framing {
    static final Param<Long> OVERHEAD =
            Param.size("overhead", "The bytes added to each packet").between(0, MAX_OVERHEAD);
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "fixed",
            "The same overhead for every packet",
            List.of(OVERHEAD),
            settings -> new FixedOverhead(settings.get(OVERHEAD).intValue()));

    @Override
    public int wireBytes(int size) {
        return size + overheadBytes;
    }
}
