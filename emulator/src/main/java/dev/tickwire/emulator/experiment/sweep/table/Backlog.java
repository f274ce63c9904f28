package dev.tickwire.emulator.experiment.sweep.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The place that held the most at one point of a sweep.
 *
 * @param bytes the mean of the replications' peaks
 * @param load what the busiest output was offered, over its rate, before any fabric held it back
 */
public record Backlog(String place, double bytes, double load) {
    static final Backlog UNKNOWN = new Backlog("", Double.NaN, Double.NaN);

    /** A column that holds the peak of a memory, and the words before its owner's name. */
    private record Peak(Subject subject, String column, String prefix) {}

    private static final List<Peak> PEAKS = List.of(
            new Peak(Subject.PORTS, "occupancy_max_bytes", "port "),
            new Peak(Subject.STAGES, "max_held_bytes", "the inputs of "),
            new Peak(Subject.STAGES, "max_waiting_bytes", "the line before "),
            new Peak(Subject.FLOWS, "max_shaper_bytes", "the shaper of "));

    static Backlog at(int point, Results results) {
        double load = DoubleStream.concat(
                        rows(point, results, Subject.PORTS, "load")
                                .mapToDouble(row -> row.get("load").mean()),
                        rows(point, results, Subject.STAGES, "max_output_load")
                                .mapToDouble(row -> row.get("max_output_load").mean()))
                .max()
                .orElse(Double.NaN);
        return PEAKS.stream()
                .flatMap(peak -> rows(point, results, peak.subject, peak.column)
                        .map(row -> new Backlog(
                                peak.prefix + row.ownName(),
                                row.get(peak.column).mean(),
                                load)))
                .max(Comparator.comparingDouble(Backlog::bytes))
                .orElse(UNKNOWN);
    }

    private static Stream<Estimates.Row> rows(int point, Results results, Subject subject, String column) {
        return results.table(subject).rowsAt(point).stream()
                .filter(row -> !Double.isNaN(row.get(column).mean()));
    }
}
