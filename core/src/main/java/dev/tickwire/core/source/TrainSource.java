package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/**
 * Packet trains (Zhang 1990, section 3.1.2): a geometric number of evenly spaced packets, then an exponential gap. The
 * paper does not say where that gap begins; here it follows the last packet's own spacing.
 */
final class TrainSource extends GapSource {
    private static final Param<Fraction> LENGTH = Param.number("length", "The mean number of packets in a train")
            .between(1, 1_000_000_000)
            .orElse("5");
    private static final Param<Fraction> BURSTINESS = Param.number(
                    "burstiness", "The rate within a train, over the mean rate")
            .between(1, 1_000_000_000)
            .orElse("2");
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "train",
            "Packet trains of geometric length, with exponential gaps between them",
            List.of(Load.RATE, Load.SIZE, LENGTH, BURSTINESS),
            (settings, context) -> traffic(settings));

    private final double length;
    private final double spacing;
    private final double meanPause;

    private TrainSource(Origin origin, Sizes sizes, double meanGap, double length, double burstiness) {
        super(origin, sizes);
        this.length = length;
        spacing = meanGap / burstiness;
        meanPause = length * (meanGap - spacing);
        // The steady state: a share 1/burstiness of all time lies within a packet's spacing.
        RandomStream random = origin.random();
        boolean inTrain = random.nextDouble() * burstiness < 1;
        waitFor(inTrain ? nextGap(random) - spacing * random.nextDouble() : meanPause * random.nextExponential());
    }

    private static Traffic traffic(Settings settings) {
        Load load = Load.of(settings);
        double meanGap = load.meanGap().doubleValue();
        double length = settings.get(LENGTH).doubleValue();
        double burstiness = settings.get(BURSTINESS).doubleValue();
        return load.traffic(origin -> new TrainSource(origin, load.sizes(), meanGap, length, burstiness));
    }

    @Override
    double nextGap(RandomStream random) {
        return random.nextDouble() * length < 1 ? spacing + meanPause * random.nextExponential() : spacing;
    }
}
