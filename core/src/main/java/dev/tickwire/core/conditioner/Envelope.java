package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * The user-behaviour envelope (Zhang 1990, section 2.3.2 and appendix A), which keeps the times of the last AIR packets.
 * The appendix slows a source that has sent AIR packets within AI to its average gap. That is looser than the rule in
 * the text, never more than AIR in any AI, which {@code strict} gives.
 */
final class Envelope implements Shaper {
    private static final int MAX_AIR = 1 << 20;
    private static final Param<Rate> RATE =
            Param.rate("rate", "AR, the average rate").between(1e-11, 1e9);
    private static final Param<Long> INTERVAL =
            Param.time("interval", "AI, the average interval").positive();
    private static final Param<Boolean> STRICT = Param.flag(
                    "strict", "Never pass more than AR x AI packets in an interval, instead of slowing to AR")
            .orElse("false");

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "envelope",
            "Zhang's user-behaviour envelope: AR x AI packets in each average interval",
            List.of(RATE, INTERVAL, STRICT, Shapers.LIMIT),
            Envelope::profile);

    private final long intervalCycles;
    private final long averageGapCycles;
    private final boolean strict;

    /** A ring of when each of the last AIR packets will be a whole interval old. */
    private final long[] expiries;

    private int oldest;
    private long notBefore;

    private Envelope(int air, long intervalCycles, long averageGapCycles, boolean strict) {
        this.intervalCycles = intervalCycles;
        this.averageGapCycles = averageGapCycles;
        this.strict = strict;
        expiries = new long[air];
    }

    private static Profile profile(Settings settings, Fraction meanSize, int largestPacket) {
        Fraction packetRate = settings.get(RATE).bytesPerCycle(meanSize).dividedBy(meanSize);
        long interval = settings.get(INTERVAL);
        Fraction exactAir = packetRate.times(interval);
        if (exactAir.compareTo(Fraction.ONE) < 0 || exactAir.compareTo(Fraction.of(MAX_AIR)) > 0) {
            throw settings.error(INTERVAL, "rate x interval must be from 1 to 1,048,576 packets; change the interval");
        }
        int air = (int) exactAir.floor();
        long gap = Fraction.ONE.dividedBy(packetRate).ceil();
        boolean strict = settings.get(STRICT);
        // By the appendix a greedy source gains one packet in every AIR + 1, and starts two ahead.
        Fraction most = strict ? packetRate : packetRate.times(air + 1L).dividedBy(air);
        return new Profile(
                () -> new Envelope(air, interval, gap, strict),
                most.times(largestPacket),
                (strict ? air : air + 2L) * largestPacket,
                Packet.MAX_SIZE);
    }

    @Override
    public long release(int size, long readyCycle) {
        long cycle = Math.max(readyCycle, notBefore);
        boolean ahead = cycle < expiries[oldest];
        expiries[oldest] = cycle + intervalCycles;
        oldest = oldest + 1 == expiries.length ? 0 : oldest + 1;
        if (strict) {
            notBefore = expiries[oldest];
        } else if (ahead) {
            notBefore = cycle + averageGapCycles;
        }
        return cycle;
    }
}
