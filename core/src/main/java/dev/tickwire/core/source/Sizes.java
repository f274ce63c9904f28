package dev.tickwire.core.source;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;

/** A distribution of the sizes of packets, frames or files, in bytes. It has no state, so a flow's members share one. */
public interface Sizes {
    /** The largest size in bytes: 1 TiB. */
    long MAX = 1L << 40;

    /** Makes a distribution from its settings. */
    interface Factory {
        Sizes create(Settings settings);
    }

    /** A key that takes a size or a distribution. */
    static Param<Choice<Factory>> param(String name, String meaning) {
        return Param.algorithm(name, meaning, SizeTypes.REGISTRY);
    }

    static Sizes of(Settings settings, Param<Choice<Factory>> key) {
        Choice<Factory> choice = settings.get(key);
        return choice.factory().create(choice.settings());
    }

    long next(RandomStream random);

    /** The mean of the sizes drawn, after any rounding or cap, so that a source can meet its rate. */
    Fraction mean();

    long largest();
}
