package dev.tickwire.emulator.run.objective;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The service objectives of a flow. */
public final class Objectives {
    private static final Map<Param<Long>, ToDoubleFunction<DelayMeter>> DELAYS = delays();
    private static final Param<Settings> DELAY = Param.group(
                    "delay", "Limits on end-to-end delay", List.<Param<?>>copyOf(DELAYS.keySet()))
            .orElse("{}");
    private static final Param<Long> JITTER =
            Param.time("jitter", "The most jitter").optional("any");
    private static final Param<Fraction> LOSS = Param.number(
                    "loss", "The greatest share of packets dropped, as in 0.1%")
            .between(0, 1)
            .optional("any");
    private static final Param<Rate> RATE = Param.rate("rate", "The least carried rate, of each flow in a `count`")
            .optional("any");

    public static final Param<Settings> KEY = Param.group(
                    "objectives",
                    "What the flow must get; a run that misses one exits 1",
                    List.of(DELAY, JITTER, LOSS, RATE))
            .optional("none");

    private static final Param<Fraction> IMPORTANCE = Param.number(
                    "importance", "Its weight in the weighted average system delay")
            .orElse("1");

    public static final List<Param<?>> FLOW_KEYS = List.of(KEY, IMPORTANCE);

    private Objectives() {}

    /** What a flow's mean delay weighs in the weighted average system delay. */
    public static double importance(Settings flowSettings) {
        return flowSettings.get(IMPORTANCE).doubleValue();
    }

    private static Map<Param<Long>, ToDoubleFunction<DelayMeter>> delays() {
        Map<Param<Long>, ToDoubleFunction<DelayMeter>> delays = new LinkedHashMap<>();
        delays.put(Param.time("mean", "The most for the mean").optional("any"), DelayMeter::mean);
        for (String percent : List.of("50", "90", "95", "99", "99.9", "99.99")) {
            delays.put(
                    Param.time("p" + percent.replace(".", ""), "The most for " + percent + "% of packets")
                            .optional("any"),
                    delay -> (double) delay.percentile(Double.parseDouble(percent)));
        }
        delays.put(Param.time("max", "The most for any packet").optional("any"), delay -> (double) delay.max());
        return delays;
    }

    /**
     * Judges a flow by the objectives in its settings.
     *
     * @param slowestRate the carried bytes per cycle of its slowest member
     */
    public static List<Verdict> judge(Settings flowSettings, FlowResult flow, Fraction meanSize, double slowestRate) {
        List<Verdict> verdicts = new ArrayList<>();
        flowSettings.find(KEY).ifPresent(objectives -> {
            DELAYS.forEach((key, measure) -> objectives
                    .get(DELAY)
                    .find(key)
                    .ifPresent(limit -> verdicts.add(
                            time(flow, "delay." + key.name(), limit, measure.applyAsDouble(flow.delay())))));
            objectives.find(JITTER).ifPresent(limit -> verdicts.add(time(flow, "jitter", limit, flow.jitter())));
            objectives.find(LOSS).map(Fraction::doubleValue).ifPresent(limit -> {
                double loss = flow.counts().loss();
                verdicts.add(new Verdict(flow.name(), "loss", Metric.Unit.RATIO, limit, loss, loss <= limit));
            });
            objectives
                    .find(RATE)
                    .map(rate -> rate.bytesPerCycle(meanSize).doubleValue())
                    .ifPresent(least -> verdicts.add(new Verdict(
                            flow.name(),
                            "rate",
                            Metric.Unit.BYTES_PER_CYCLE,
                            least,
                            slowestRate,
                            slowestRate >= least)));
        });
        return verdicts;
    }

    /** A flow that delivered nothing has no delay, and must not pass for that. */
    private static Verdict time(FlowResult flow, String objective, long limit, double cycles) {
        double measured = flow.delay().unlessEmpty(cycles);
        return new Verdict(
                flow.name(), objective, Metric.Unit.CYCLES, (double) limit, measured, measured <= (double) limit);
    }
}
