package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.observe.series.TimeSeries;
import dev.tickwire.emulator.output.report.DelayBreakdown.Stop;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the sections of a run's report are made from.
 *
 * @param featured the indices of the flows that charts show, in the order of their colours
 * @param ports by name
 */
record Findings(
        Plan plan,
        Summary summary,
        TimeSeries series,
        DelayBreakdown passages,
        List<Integer> featured,
        Map<String, PortResult> ports) {
    Findings(Plan plan, Summary summary, TimeSeries series, DelayBreakdown passages, List<Integer> featured) {
        this(plan, summary, series, passages, featured, new HashMap<>());
        summary.ports().forEach(port -> ports.put(port.name(), port));
    }

    Formats formats() {
        return summary.formats();
    }

    List<FlowResult> featuredFlows() {
        return featured.stream().map(summary.flows()::get).toList();
    }

    List<String> featuredNames() {
        return featuredFlows().stream().map(FlowResult::name).toList();
    }

    /** Empty if every flow is featured; else a sentence that says so, with a space before it. */
    String featuredNote() {
        return Featured.note(summary, featured.size());
    }

    /** The stage that dropped most; failing that, where packets waited longest in all. Conditioners do not count. */
    Optional<Stop> bottleneck() {
        return passages.usedStops().stream()
                .filter(stop -> !stop.conditions && (stop.dropped > 0 || stop.waitCycles > 0))
                .max(Comparator.<Stop>comparingLong(stop -> stop.dropped).thenComparingDouble(stop -> stop.waitCycles));
    }

    Optional<PortResult> port(Stop stop) {
        return stop.stage instanceof OutputPort ? Optional.ofNullable(ports.get(stop.stage.name())) : Optional.empty();
    }

    Optional<PortResult> busiestPort() {
        return summary.ports().stream()
                .filter(port -> port.counts().offered() > 0)
                .max(Comparator.comparingDouble(PortResult::utilisation));
    }
}
