package dev.tickwire.core.source;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;

/** Where in its period each member of a periodic flow begins. */
enum Phase {
    ALIGNED,
    SPREAD,
    RANDOM;

    static Param<Phase> param(Phase byDefault) {
        return Param.choice(
                        "phase", "Whether a flow's members begin together, evenly spread, or at random", Phase.class)
                .orElse(Names.of(byDefault));
    }

    /** The share of a period by which a member is put off. */
    Fraction of(Origin origin) {
        return switch (this) {
            case ALIGNED -> Fraction.ZERO;
            case SPREAD -> Fraction.of(origin.member(), origin.members());
            case RANDOM -> Fraction.of(origin.random().nextLong() >>> 32, 1L << 32);
        };
    }

    /** The cycle of a member's first packet. */
    long firstCycle(Origin origin, Fraction periodCycles) {
        return origin.startCycle()
                + (this == ALIGNED ? 0 : of(origin).times(periodCycles).floor());
    }
}
