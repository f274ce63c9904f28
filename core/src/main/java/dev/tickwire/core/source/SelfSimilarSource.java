package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Formats;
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
    private static final Param<Fraction> ONSET = Param.exactTime(
                    "onset", "The fractal onset time, at which the variance of the count is twice Poisson's")
            .positive()
            .optional("it follows from `streams`");

    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "self-similar",
            "Long-range dependent arrivals with a given Hurst parameter",
            List.of(Load.RATE, Load.SIZE, HURST, STREAMS, ONSET),
            SelfSimilarSource::traffic);

    /** The streams make this share of the packets, and a Poisson process the rest. */
    private record Mixture(int streams, double fractalShare) {}

    private final double gamma;
    private final double kneeCycles;
    private final int streams;
    private final double poissonGap;

    /** The cycles from the latest packet to each stream's next, and then to the Poisson process's, if there is one. */
    private final double[] waits;

    private int latest;

    private SelfSimilarSource(Origin origin, Sizes sizes, double meanGap, double gamma, Mixture mixture) {
        super(origin, sizes);
        this.gamma = gamma;
        streams = mixture.streams;
        double head = head(gamma);
        double tail = tail(gamma);
        kneeCycles = meanGap * streams / (head + tail) / mixture.fractalShare;
        poissonGap = meanGap / (1 - mixture.fractalShare);
        waits = new double[streams + (mixture.fractalShare < 1 ? 1 : 0)];
        for (int i = 0; i < streams; i++) {
            // The first wait is where the area under the survival function reaches a uniform share of its whole.
            double area = origin.random().nextDouble() * (head + tail);
            double knees = area < head
                    ? -StrictMath.log1p(-gamma * area) / gamma
                    : StrictMath.pow((head + tail - area) / tail, 1 / (1 - gamma));
            waits[i] = Math.min(kneeCycles * knees, Double.MAX_VALUE);
        }
        if (waits.length > streams) {
            waits[streams] = poissonGap * origin.random().nextExponential();
        }
        waitFor(takeEarliest());
    }

    /** The area under the survival function up to the knee. */
    private static double head(double gamma) {
        return -StrictMath.expm1(-gamma) / gamma;
    }

    private static double tail(double gamma) {
        return StrictMath.exp(-gamma) / (gamma - 1);
    }

    private static Traffic traffic(Settings settings, Traffic.Context context) {
        Load load = Load.of(settings);
        double meanGap = load.meanGap().doubleValue();
        double gamma = 3 - 2 * settings.get(HURST).doubleValue();
        Mixture mixture = settings.given(ONSET)
                ? withOnset(settings, context, meanGap, gamma)
                : new Mixture(settings.get(STREAMS).intValue(), 1);
        return load.traffic(origin -> new SelfSimilarSource(origin, load.sizes(), meanGap, gamma, mixture));
    }

    /**
     * Over a long time T, the variance of the count over its mean grows as (T / onset)^α, where α = 2 - γ. The onset
     * time grows in proportion to the streams, and a Poisson share makes up what whole streams cannot.
     */
    private static Mixture withOnset(Settings settings, Traffic.Context context, double meanGap, double gamma) {
        double alpha = 2 - gamma;
        double meanKnees = head(gamma) + tail(gamma);
        double knees = StrictMath.pow(meanKnees * meanKnees * alpha * (1 + alpha) / (2 * tail(gamma)), 1 / alpha);
        double ofOneStream = knees * meanGap / meanKnees;
        double wanted = settings.get(ONSET).doubleValue() / ofOneStream;
        if (wanted < 1) {
            context.warnings()
                    .accept(settings.place(ONSET) + ": at this rate and `hurst`, the onset time cannot be below "
                            + new Formats(settings.clockHz()).time(ofOneStream) + ", so that is used");
            return new Mixture(1, 1);
        }
        int streams = (int) Math.min(wanted, (double) settings.get(STREAMS));
        return new Mixture(streams, StrictMath.pow(streams / wanted, alpha / (1 + alpha)));
    }

    @Override
    double nextGap(RandomStream random) {
        double draw = random.nextExponential();
        double knees = draw / gamma;
        waits[latest] =
                latest == streams ? poissonGap * draw : kneeCycles * (knees <= 1 ? knees : StrictMath.exp(knees - 1));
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
