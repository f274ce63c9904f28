package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.util.List;

/**
 * QueST's Markov on/off source (Pehlivanlı 2015, section 3.1.1.2). A step of the chain is the time of one mean packet
 * at the peak rate, and each active step sends a packet.
 */
final class BurstySource {
    private static final Param<Capacity> BURST =
            Param.capacity("burst", "The mean length of a burst").orElse("10 packets");
    private static final Param<Rate> PEAK =
            Param.rate("peak", "The rate within a burst").positive().optional("the rate of the flow's first port");
    private static final Param<Boolean> START_ACTIVE = Param.flag(
                    "start_active", "Begin with a burst, as in QueST, and not in the steady state")
            .orElse("false");

    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "bursty",
            "Markov on/off: bursts and silences of geometric length",
            List.of(Load.RATE, Load.SIZE, BURST, PEAK, START_ACTIVE),
            BurstySource::traffic);

    private BurstySource() {}

    private static Traffic traffic(Settings settings, Traffic.Context context) {
        Load load = Load.of(settings);
        Fraction meanSize = load.sizes().mean();
        Fraction peak =
                settings.find(PEAK).map(rate -> rate.bytesPerCycle(meanSize)).orElse(context.lineRate());
        double duty = load.bytesPerCycle().dividedBy(peak).doubleValue();
        if (duty >= 1) {
            throw settings.error(Load.RATE, "the mean rate must be below the rate within a burst; set a higher `peak`");
        }
        double burst = burstPackets(settings, meanSize);
        double shortest = Math.max(1, duty / (1 - duty));
        if (burst < shortest * (1 - 1e-9)) {
            throw settings.error(
                    BURST,
                    "at this rate a burst must average at least " + (long) Math.ceil(shortest - 1e-9)
                            + " packets; set a longer `burst` or a higher `peak`");
        }
        // The probabilities are p and q of equation 3.10.
        OnOffSource.Chain chain = new OnOffSource.Chain(
                1 / burst,
                duty / (burst * (1 - duty)),
                meanSize.dividedBy(peak).doubleValue(),
                settings.get(START_ACTIVE));
        return load.traffic(origin -> new OnOffSource(origin, load.sizes(), chain));
    }

    private static double burstPackets(Settings settings, Fraction meanSize) {
        Capacity burst = settings.get(BURST);
        if (burst.isUnlimited() || burst.unit() == Capacity.Unit.CELLS) {
            throw settings.error(BURST, "a burst is a number of packets or of bytes, such as 10 packets");
        }
        return (double) burst.amount() / (burst.unit() == Capacity.Unit.BYTES ? meanSize.doubleValue() : 1);
    }
}
