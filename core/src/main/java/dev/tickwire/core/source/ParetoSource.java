package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** Pareto gaps: location / U^(1/shape) (Pehlivanlı 2015, equation 3.14), with the location that gives the rate. */
final class ParetoSource extends GapSource {
    private static final Param<Fraction> SHAPE = Param.number(
                    "shape", "Above 1. The lower, the heavier the tail; at 2 or less the variance is infinite")
            .orElse("1.5");
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "pareto", "Heavy-tailed gaps between packets", List.of(Load.RATE, Load.SIZE, SHAPE), ParetoSource::traffic);

    private final double location;
    private final double shape;

    private ParetoSource(Origin origin, Sizes sizes, double location, double shape) {
        super(origin, sizes);
        this.location = location;
        this.shape = shape;
        waitFor(nextGap(origin.random()));
    }

    private static Traffic traffic(Settings settings, Traffic.Context context) {
        if (settings.get(SHAPE).compareTo(Fraction.ONE) <= 0) {
            throw settings.error(SHAPE, "shape must be above 1, or the mean gap is infinite; 1.5 is usual");
        }
        Load load = Load.of(settings);
        double shape = settings.get(SHAPE).doubleValue();
        double location = load.meanGap().doubleValue() * (shape - 1) / shape;
        return load.traffic(origin -> new ParetoSource(origin, load.sizes(), location, shape));
    }

    @Override
    double nextGap(RandomStream random) {
        return location * StrictMath.exp(random.nextExponential() / shape);
    }
}
