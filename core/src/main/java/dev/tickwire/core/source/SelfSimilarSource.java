package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/**
 * Self-similar arrivals, as a superposition of fractal renewal processes (Ryu and Lowen's Sup-FRP). In units of the
 * knee, a stream's gap exceeds t with probability exp(-γt) up to 1 and exp(-γ) t^-γ beyond, where γ = 3 - 2H. Each
 * stream starts in its steady state, without which the rate would be too high for a very long time.
 */
final class SelfSimilarSource extends GapSource {
    private static final Param<Fraction> HURST = Param.number(
                    "hurst", "The Hurst parameter. The higher, the longer bursts and lulls persist")
            .between(0.51, 0.99)
            .orElse("0.8");
    private static final Param<Long> STREAMS = Param.integer(
                    "streams", "The renewal processes that are merged. The fewer, the burstier")
            .between(1, 256)
            .orElse("8");
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "self-similar",
            "Long-range dependent arrivals with a given Hurst parameter",
            List.of(Load.RATE, Load.SIZE, HURST, STREAMS),
            (settings, context) -> traffic(settings));

    private final double gamma;
    private final double kneeCycles;

    /** The cycles from the latest packet to each stream's next. */
    private final double[] waits;

    private int latest;

    private SelfSimilarSource(Origin origin, Sizes sizes, double meanGap, double gamma, int streams) {
        super(origin, sizes);
        this.gamma = gamma;
        double head = -StrictMath.expm1(-gamma) / gamma;
        double tail = StrictMath.exp(-gamma) / (gamma - 1);
        kneeCycles = meanGap * streams / (head + tail);
        waits = new double[streams];
        for (int i = 0; i < streams; i++) {
            // The first wait is where the area under the survival function reaches a uniform share of its whole.
            double area = origin.random().nextDouble() * (head + tail);
            double knees = area < head
                    ? -StrictMath.log1p(-gamma * area) / gamma
                    : StrictMath.pow((head + tail - area) / tail, 1 / (1 - gamma));
            waits[i] = Math.min(kneeCycles * knees, Double.MAX_VALUE);
        }
        waitFor(takeEarliest());
    }

    private static Traffic traffic(Settings settings) {
        Load load = Load.of(settings);
        double meanGap = load.meanGap().doubleValue();
        double gamma = 3 - 2 * settings.get(HURST).doubleValue();
        int streams = settings.get(STREAMS).intValue();
        return load.traffic(origin -> new SelfSimilarSource(origin, load.sizes(), meanGap, gamma, streams));
    }

    @Override
    double nextGap(RandomStream random) {
        double draw = random.nextExponential() / gamma;
        waits[latest] = kneeCycles * (draw <= 1 ? draw : StrictMath.exp(draw - 1));
        return takeEarliest();
    }

    private double takeEarliest() {
        for (int i = 0; i < waits.length; i++) {
            latest = waits[i] < waits[latest] ? i : latest;
        }
        double gap = waits[latest];
        for (int i = 0; i < waits.length; i++) {
            waits[i] -= gap;
        }
        return gap;
    }
}
