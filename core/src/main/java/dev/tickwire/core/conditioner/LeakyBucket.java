package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.function.Supplier;

/**
 * The leaky bucket as a queue (Turner 1986; Zhang 1990, section 4.2.1): packets leave evenly, each in the cycle in which
 * the one before it has had its time. Nothing is saved while idle.
 */
final class LeakyBucket implements Shaper {
    private static final Param<Rate> RATE =
            Param.rate("rate", "How fast the bucket leaks").between(1e-11, 1e9);

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "leaky-bucket", "Packets leave evenly, with no bursts", List.of(RATE, Shapers.LIMIT), LeakyBucket::profile);

    private final RationalAccumulator free;
    private final boolean countsPackets;

    private LeakyBucket(RationalAccumulator free, boolean countsPackets) {
        this.free = free;
        this.countsPackets = countsPackets;
    }

    static Supplier<Shaper> at(Rate rate) {
        RationalAccumulator like = new RationalAccumulator(Fraction.ONE.dividedBy(rate.perCycle()));
        return () -> new LeakyBucket(new RationalAccumulator(like), rate.inPackets());
    }

    /** The burst is one packet, and the cycle's worth that rounding down to a cycle can add. */
    private static Profile profile(Settings settings, Fraction meanSize, int largestPacket) {
        Fraction most = settings.get(RATE).bytesPerCycle(Fraction.of(largestPacket));
        return new Profile(at(settings.get(RATE)), most, largestPacket + most.ceil(), Packet.MAX_SIZE);
    }

    @Override
    public long release(int size, long readyCycle) {
        long cycle = free.catchUpTo(readyCycle);
        free.advance(countsPackets ? 1 : size);
        return cycle;
    }
}
