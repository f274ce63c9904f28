package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import java.util.Optional;

/** Reads what a run measured against its bounds. */
final class Measured {
    private Measured() {}

    static Optional<Double> figure(FlowResult flow, String name) {
        return flow.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .map(Metric::value)
                .findFirst();
    }

    /** The longest delay over the bound, for each flow that has both. */
    static List<Double> sharesOfBounds(Summary summary) {
        return summary.flows().stream()
                .flatMap(flow -> figure(flow, "delay_bound")
                        .flatMap(bound -> figure(flow, "max_delay_after_shaper").map(max -> max / bound))
                        .stream())
                .toList();
    }
}
