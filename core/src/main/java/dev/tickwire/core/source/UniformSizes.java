package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** Every size in a range is equally likely. */
record UniformSizes(long smallest, long largest) implements Sizes {
    private static final Param<Long> MIN =
            Param.size("min", "The smallest size").between(1, Sizes.MAX);
    private static final Param<Long> MAX = Param.size("max", "The largest size").between(1, Sizes.MAX);
    static final Algorithm<Factory> TYPE =
            new Algorithm<>("uniform", "Every size from min to max alike", List.of(MIN, MAX), UniformSizes::create);

    private static Sizes create(Settings settings) {
        if (settings.get(MAX) < settings.get(MIN)) {
            throw settings.error(MAX, "max must be at least min, which is " + settings.get(MIN) + " B");
        }
        return new UniformSizes(settings.get(MIN), settings.get(MAX));
    }

    @Override
    public long next(RandomStream random) {
        return smallest + random.nextBelow(largest - smallest + 1);
    }

    @Override
    public Fraction mean() {
        return Fraction.of(smallest + largest, 2);
    }
}
