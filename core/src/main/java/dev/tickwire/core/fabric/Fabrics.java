package dev.tickwire.core.fabric;

import dev.tickwire.core.config.Registry;
import java.util.List;

/** Every kind of fabric. */
public final class Fabrics {
    public static final Registry<Fabric.Factory> REGISTRY =
            Registry.of("fabric", List.of(OutputQueued.TYPE, Crossbar.INPUT_FIFO, Crossbar.VOQ));

    private Fabrics() {}
}
