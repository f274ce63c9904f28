package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** Pareto gaps: location / U^(1/shape) (Pehlivanlı 2015, equation 3.14). */
final class ParetoSource extends GapSource {
    private static final Param<Rate> RATE = Load.RATE.optional("it follows from `location`");
    private static final Param<Fraction> LOCATION =
            Param.exactTime("location", "The least gap").positive().optional("it follows from `rate`");
    private static final Param<Fraction> SHAPE = Param.number(
                    "shape",
                    "The lower, the heavier the tail; at 2 or less the variance is infinite, and at 1 or less the mean")
            .positive()
            .orElse("1.5");

    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "pareto",
            "Heavy-tailed gaps between packets",
            List.of(RATE, LOCATION, Load.SIZE, SHAPE),
            ParetoSource::traffic);

    private final double location;
    private final double shape;

    private ParetoSource(Origin origin, Sizes sizes, double location, double shape) {
        super(origin, sizes);
        this.location = location;
        this.shape = shape;
        waitFor(nextGap(origin.random()));
    }

    private static Traffic traffic(Settings settings, Traffic.Context context) {
        if (settings.given(RATE) == settings.given(LOCATION)) {
            throw settings.error("a pareto source needs either a `rate` or a `location`; give one of them");
        }
        double shape = settings.get(SHAPE).doubleValue();
        if (settings.given(LOCATION)) {
            return located(settings, shape);
        }
        if (shape <= 1) {
            throw settings.error(
                    SHAPE,
                    "at a shape of 1 or less the mean gap is infinite, so there is no `rate`; give the least gap as `location`");
        }
        Load load = Load.of(settings, RATE);
        double location = load.meanGap().doubleValue() * (shape - 1) / shape;
        return load.traffic(origin -> new ParetoSource(origin, load.sizes(), location, shape));
    }

    /** Without a mean gap, the rate falls toward 0 as the run goes on. */
    private static Traffic located(Settings settings, double shape) {
        Fraction location = settings.get(LOCATION);
        Load.checkGap(location, settings, LOCATION);
        Sizes sizes = Load.sizes(settings);
        Fraction shareOfPeak =
                shape > 1 ? Fraction.ONE.minus(Fraction.ONE.dividedBy(settings.get(SHAPE))) : Fraction.ZERO;
        return new EndlessTraffic(
                Traffic.Part.whole(
                        sizes.mean().dividedBy(location).times(shareOfPeak), sizes.mean(), (int) sizes.largest()),
                shape > 1 ? Traffic.Pace.STATIONARY : Traffic.Pace.CHANGING,
                origin -> new ParetoSource(origin, sizes, location.doubleValue(), shape));
    }

    @Override
    double nextGap(RandomStream random) {
        return location * StrictMath.exp(random.nextExponential() / shape);
    }
}
