package dev.tickwire.emulator.run;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Verdict;
import dev.tickwire.emulator.scenario.ObjectiveKeys;
import java.util.ArrayList;
import java.util.List;

/** The service objectives of a flow. */
public final class Objectives {

    private Objectives() {}

    /** What a flow's mean delay weighs in the weighted average system delay. */
    public static double importance(Settings flowSettings) {
        return flowSettings.get(ObjectiveKeys.IMPORTANCE).doubleValue();
    }

    /**
     * Judges a flow by the objectives in its settings.
     *
     * @param slowestRate the carried bytes per cycle of its slowest member
     */
    public static List<Verdict> judge(Settings flowSettings, FlowResult flow, Fraction meanSize, double slowestRate) {
        List<Verdict> verdicts = new ArrayList<>();
        flowSettings.find(ObjectiveKeys.OBJECTIVES).ifPresent(objectives -> {
            ObjectiveKeys.DELAYS.forEach((key, measure) -> objectives
                    .get(ObjectiveKeys.DELAY)
                    .find(key)
                    .ifPresent(limit -> verdicts.add(
                            time(flow, "delay." + key.name(), limit, measure.applyAsDouble(flow.delay())))));
            objectives
                    .find(ObjectiveKeys.JITTER)
                    .ifPresent(limit -> verdicts.add(time(flow, "jitter", limit, flow.jitter())));
            objectives.find(ObjectiveKeys.LOSS).map(Fraction::doubleValue).ifPresent(limit -> {
                double loss = flow.counts().loss();
                verdicts.add(new Verdict(flow.name(), "loss", Metric.Unit.RATIO, limit, loss, loss <= limit));
            });
            objectives
                    .find(ObjectiveKeys.RATE)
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
