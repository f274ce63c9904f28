package dev.tickwire.core.port.framing;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Registry;
import java.util.List;

/** Every built-in framing. */
public final class Framings {
    private static final Algorithm<Framing.Factory> NONE =
            new Algorithm<>("none", "A packet takes only its own bytes", List.of(), settings -> Framing.NONE);

    public static final Registry<Framing.Factory> REGISTRY = Registry.of(
                    "framing", List.of(NONE, Ethernet.TYPE, AtmAal5.TYPE, FixedOverhead.TYPE))
            .withShorthand(FixedOverhead.TYPE, FixedOverhead.OVERHEAD);

    private Framings() {}
}
