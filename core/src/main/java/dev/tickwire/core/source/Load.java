package dev.tickwire.core.source;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.function.Function;

/**
 * The mean rate and the packet sizes of a synthetic source.
 *
 * @param rate as it was written, in bytes or in packets
 */
record Load(Rate rate, Sizes sizes) {
    static final Param<Rate> RATE =
            Param.rate("rate", "The mean rate of each flow").positive();
    static final Param<Choice<Sizes.Factory>> SIZE = Sizes.param(
                    "size", "The size of packets, or a distribution of sizes")
            .orElse("1500 B");

    private static final long MAX_PACKETS_PER_CYCLE = 10_000;
    private static final long MAX_MEAN_GAP_CYCLES = 1L << 56;

    static Load of(Settings settings) {
        return of(settings, RATE);
    }

    /** Takes the rate from a key of the source's own. */
    static Load of(Settings settings, Param<Rate> rate) {
        Load load = new Load(settings.get(rate), sizes(settings));
        checkGap(load.meanGap(), settings, rate);
        return load;
    }

    static Sizes sizes(Settings settings) {
        Sizes sizes = Sizes.of(settings, SIZE);
        if (sizes.largest() > Packet.MAX_SIZE) {
            throw settings.error(SIZE, "a packet can have at most 16,777,215 B; give a smaller size or `max`");
        }
        return sizes;
    }

    /** Refuses the key that led to this mean gap in cycles, if no run could keep up with it or reach its end. */
    static void checkGap(Fraction meanGap, Settings settings, Param<?> key) {
        if (meanGap.compareTo(Fraction.of(1, MAX_PACKETS_PER_CYCLE)) < 0) {
            throw settings.error(
                    key, "this rate is above the limit of 10,000 packets a cycle; check its unit, and the clock");
        }
        if (meanGap.compareTo(Fraction.of(MAX_MEAN_GAP_CYCLES)) > 0) {
            throw settings.error(key, "this rate is below the limit of one packet in 2^56 cycles; check its unit");
        }
    }

    Fraction bytesPerCycle() {
        return rate.bytesPerCycle(sizes.mean());
    }

    /** The mean number of cycles from one packet to the next. */
    Fraction meanGap() {
        return sizes.mean().dividedBy(bytesPerCycle());
    }

    int largestPacket() {
        return (int) sizes.largest();
    }

    /** What a packet of this size counts for in the rate's unit. */
    int units(int size) {
        return rate.inPackets() ? 1 : size;
    }

    Traffic.Part part() {
        return Traffic.Part.whole(bytesPerCycle(), sizes.mean(), largestPacket());
    }

    /** Endless traffic of this load, from the given sources. */
    Traffic traffic(Function<Origin, Source> sources) {
        return new EndlessTraffic(part(), Traffic.Pace.STATIONARY, sources);
    }
}
