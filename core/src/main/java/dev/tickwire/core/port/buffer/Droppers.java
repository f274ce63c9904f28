package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Registry;
import java.util.List;

/** The droppers that a scenario can name. */
public final class Droppers {
    /** Drops only what does not fit. */
    static final Dropper TAIL_DROP = new Dropper() {};

    public static final Registry<Dropper.Factory> REGISTRY = Registry.of(
            "dropper",
            List.of(
                    new Algorithm<>(
                            "tail-drop",
                            "Drops an arrival that does not fit",
                            List.of(),
                            (settings, scope) -> TAIL_DROP),
                    PushOut.TYPE,
                    Red.TYPE,
                    WeightedRed.TYPE,
                    Rio.TYPE,
                    DiRo.TYPE,
                    Codel.TYPE));

    private Droppers() {}
}
