package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Registry;
import java.util.List;

/** The kinds of observation. */
public final class Observations {
    public static final Registry<Observation.Factory> REGISTRY = Registry.of(
            "observation", List.of(Interval.TYPE, Gaps.TYPE, Bursts.TYPE, Burstiness.TYPE, Stamps.TYPE, Slopes.TYPE));

    private Observations() {}
}
