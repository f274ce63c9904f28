package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** One size. */
record FixedSize(long largest) implements Sizes {
    static final Param<Long> BYTES = Param.size("bytes", "The size").between(1, Sizes.MAX);
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "fixed",
            "One size; `size: 1000 B` is short for it",
            List.of(BYTES),
            settings -> new FixedSize(settings.get(BYTES)));

    @Override
    public long next(RandomStream random) {
        return largest;
    }

    @Override
    public Fraction mean() {
        return Fraction.of(largest);
    }
}
