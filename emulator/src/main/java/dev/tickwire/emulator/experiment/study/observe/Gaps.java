package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** The Kolmogorov-Smirnov statistic of the gaps between a flow's packets, against an exponential or Pareto law. */
final class Gaps implements Observation {
    private static final Param<Fraction> MEAN =
            Param.exactTime("mean", "The mean gap").positive().optional("there is a `location`");
    private static final Param<Fraction> LOCATION = Param.exactTime("location", "The least gap of a Pareto law")
            .positive()
            .optional("there is a `mean`");
    private static final Param<Fraction> SHAPE = Param.number("pareto_shape", "The shape of a Pareto law")
            .between(0.01, 100.0)
            .optional("the law is exponential");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "gaps", "How well a flow's gaps fit a law", List.of(Subjects.FLOW, MEAN, LOCATION, SHAPE), Gaps::new);

    private static final int STEPS_IN_A_CYCLE = 200;

    private final int flow;
    private final DoubleUnaryOperator law;
    private final Map<Long, Long> counts = new TreeMap<>();
    private long last = -1;

    private Gaps(Settings settings, Plan plan) {
        flow = Subjects.flow(settings, plan).index();
        law = law(settings);
    }

    private static DoubleUnaryOperator law(Settings settings) {
        if (settings.given(MEAN) == settings.given(LOCATION) || (settings.given(LOCATION) && !settings.given(SHAPE))) {
            throw settings.error("give either a `mean`, or a `location` with a `pareto_shape`");
        }
        double scale = settings.get(settings.given(MEAN) ? MEAN : LOCATION).doubleValue();
        if (!settings.given(SHAPE)) {
            return gap -> 1 - StrictMath.exp(-gap / scale);
        }
        double shape = settings.get(SHAPE).doubleValue();
        if (settings.given(MEAN) && shape <= 1) {
            throw settings.error(MEAN, "a Pareto law of this shape has no mean; give its `location`");
        }
        double least = settings.given(MEAN) ? scale * (shape - 1) / shape : scale;
        return gap -> 1 - StrictMath.pow(least / Math.max(least, gap), shape);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED;
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();

        if (packet.flow == flow) {
            if (last >= 0) {
                counts.merge(packet.born - last, 1L, Long::sum);
            }
            last = packet.born;
        }
    }

    @Override
    public Map<String, Object> fields() {
        double total =
                (double) counts.values().stream().mapToLong(Long::longValue).sum();
        double seen = 0;
        double distance = 0;
        for (Map.Entry<Long, Long> gap : counts.entrySet()) {
            distance = Math.max(distance, Math.abs(seen / total - chanceOfAtMost(gap.getKey() - 1)));
            seen += gap.getValue().doubleValue();
            distance = Math.max(distance, Math.abs(seen / total - chanceOfAtMost(gap.getKey())));
        }
        return Map.of("ks", total == 0 ? Double.NaN : distance * Math.sqrt(total));
    }

    /** A gap begins anywhere in a cycle, so the law in whole cycles is the true law's mean over the next cycle. */
    private double chanceOfAtMost(long cycles) {
        double sum = 0;
        for (int step = 0; cycles >= 0 && step < STEPS_IN_A_CYCLE; step++) {
            sum += law.applyAsDouble((double) cycles + (step + 0.5) / STEPS_IN_A_CYCLE);
        }
        return sum / STEPS_IN_A_CYCLE;
    }
}
