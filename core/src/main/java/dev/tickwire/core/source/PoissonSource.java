package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** Poisson arrivals: exponential gaps (Pehlivanlı 2015, equation 3.3). */
final class PoissonSource extends GapSource {
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "poisson", "Exponential gaps between packets", List.of(Load.RATE, Load.SIZE), PoissonSource::traffic);

    private final double meanGap;

    private PoissonSource(Origin origin, Sizes sizes, double meanGap) {
        super(origin, sizes);
        this.meanGap = meanGap;
        waitFor(nextGap(origin.random()));
    }

    private static Traffic traffic(Settings settings, Traffic.Context context) {
        Load load = Load.of(settings);
        double meanGap = load.meanGap().doubleValue();
        return new EndlessTraffic(
                load.part(), Traffic.Pace.RANDOM, origin -> new PoissonSource(origin, load.sizes(), meanGap));
    }

    @Override
    double nextGap(RandomStream random) {
        return meanGap * random.nextExponential();
    }
}
