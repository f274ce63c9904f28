package dev.tickwire.emulator.run.result;

import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The results of a flow, or of all flows together.
 *
 * @param delay end to end
 * @param fairness Jain's index of its members' carried rates
 */
public record FlowResult(
        String name, int count, Counts counts, DelayMeter delay, double jitter, double fairness, List<Metric> figures) {
    /** One of the figures that only some flows have, unless it is missing or not finite. */
    public Optional<Double> figure(String figureName) {
        return figures.stream()
                .filter(figure -> figure.name().equals(figureName))
                .map(Metric::value)
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Its transfers, if it has any that can be completed. */
    public Optional<Transfers> transfers() {
        return figure("transfers")
                .map(completed -> new Transfers(
                        completed.longValue(),
                        figure("transfers_unfinished").orElse(0.0).longValue(),
                        transferTime("_mean"),
                        transferTime("_p99"),
                        transferTime("_max")));
    }

    private double transferTime(String suffix) {
        return Stream.of("completion_time", "download_time", "page_time")
                .flatMap(kind -> figure(kind + suffix).stream())
                .findFirst()
                .orElse(Double.NaN);
    }
}
