package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** QueST's sizes: exponential, rounded to the nearest byte, and held between 1 byte and a cap. */
record ExponentialSizes(long scale, long largest) implements Sizes {
    private static final int CAP_IN_MEANS = 10;
    private static final Param<Long> MEAN =
            Param.size("mean", "The mean before the cap").between(1, Sizes.MAX);
    private static final Param<Long> MAX = Param.size("max", "Larger sizes are cut to this")
            .between(1, Sizes.MAX)
            .optional("ten times the mean");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "exponential", "Exponential, at least 1 byte, with a cap", List.of(MEAN, MAX), ExponentialSizes::create);

    private static Sizes create(Settings settings) {
        long mean = settings.get(MEAN);
        long cap = settings.find(MAX).orElse(Math.min(Sizes.MAX, CAP_IN_MEANS * mean));
        return new ExponentialSizes(mean, cap);
    }

    @Override
    public long next(RandomStream random) {
        return Math.max(1, Math.min(largest, (long) (random.nextExponential() * (double) scale + 0.5)));
    }

    /** The sum over k of P(size ≥ k), which is 1 for k = 1 and exp(-(k - 1/2)/scale) up to the cap. */
    @Override
    public Fraction mean() {
        double decay = 1.0 / (double) scale;
        double tail = StrictMath.exp(-1.5 * decay)
                * StrictMath.expm1((double) (1 - largest) * decay)
                / StrictMath.expm1(-decay);
        return Fraction.of(Math.round((1 + tail) * 1e6), 1_000_000);
    }
}
