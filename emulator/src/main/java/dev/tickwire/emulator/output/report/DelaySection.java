package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.report.DelayBreakdown.Stop;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Bars;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.run.result.FlowResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How long packets took, and where. */
final class DelaySection {
    private static final int MOST_STAGES = 12;

    private final Findings run;
    private final Formats formats;

    DelaySection(Findings run) {
        this.run = run;
        formats = run.formats();
    }

    void addTo(Page page) {
        long delivered = run.summary().total().delay().count();
        if (delivered == 0) {
            return;
        }
        long followed = run.passages().followed();
        boolean bounded = run.featuredFlows().stream()
                .anyMatch(flow -> ResultTables.wholeDelayBound(flow).isPresent());
        page.section("Delay")
                .chart(
                        "delay-percentiles",
                        percentiles(),
                        "End to end. Each curve ends at the flow's worst packet."
                                + (bounded ? " A dashed line is a flow's delay bound." : "")
                                + run.featuredNote());
        addBounds(page);
        page.chart(
                "delay-parts",
                parts(),
                followed == delivered
                        ? "The parts add up to the mean delay of the delivered packets."
                        : "Means of " + formats.count(followed) + " of the " + formats.count(delivered)
                                + " delivered packets: too many were in flight to follow them all.");
        List<Stop> stops = run.passages().usedStops().stream()
                .filter(stop -> stop.waitCycles + stop.serviceCycles > 0)
                .toList();
        if (stops.size() > 1) {
            page.chart(
                    "delay-stages",
                    stages(stops),
                    "The mean over the packets that passed each stage."
                            + (stops.size() > MOST_STAGES
                                    ? " Of " + formats.count(stops.size()) + " stages, the slowest are shown."
                                    : ""));
        }
    }

    private Plot percentiles() {
        List<FlowResult> flows = run.featuredFlows();
        double highestBound = flows.stream()
                .flatMap(flow -> ResultTables.wholeDelayBound(flow).stream())
                .reduce(0.0, Math::max);
        Plot plot = Percentiles.plot(
                "Delay by percentile", flows.stream().map(FlowResult::delay).toList(), highestBound, formats);
        for (FlowResult flow : flows) {
            plot.line(flow.name(), Percentiles.curve(flow.delay()));
            ResultTables.wholeDelayBound(flow).ifPresent(bound -> plot.seriesLimit(flow.name() + " bound", bound));
        }
        if (!run.featuredNote().isEmpty()) {
            plot.line("all flows", Percentiles.curve(run.summary().total().delay()));
        }
        return plot;
    }

    /** The bounds of flows that a shaper held, each against the delay that it limits. */
    private void addBounds(Page page) {
        List<FlowResult> flows = run.summary().flows();
        Map<Integer, Double> bounds = new LinkedHashMap<>();
        run.featured().stream()
                .filter(flow -> ResultTables.wholeDelayBound(flows.get(flow)).isEmpty())
                .forEach(flow -> ResultTables.delayBound(flows.get(flow)).ifPresent(bound -> bounds.put(flow, bound)));
        if (bounds.isEmpty()) {
            return;
        }
        Plot plot = Percentiles.plot(
                        "Delay after the shaper, against its bound",
                        bounds.keySet().stream()
                                .map(run.passages()::afterShaper)
                                .toList(),
                        Collections.max(bounds.values()),
                        formats)
                .colouredAs(run.featuredNames());
        bounds.forEach((flow, bound) -> plot.line(
                        flows.get(flow).name(), Percentiles.curve(run.passages().afterShaper(flow)))
                .seriesLimit(flows.get(flow).name() + " bound", bound));
        page.chart("delay-bounds", plot, "From the shaper's exit to delivery, which is what a bound covers.");
    }

    private Bars parts() {
        List<String> names = new ArrayList<>(run.featuredNames());
        List<List<Integer>> rows =
                new ArrayList<>(run.featured().stream().map(List::of).toList());
        if (rows.size() > 1) {
            names.add("all flows");
            rows.add(IntStream.range(0, run.summary().flows().size()).boxed().toList());
        }
        Bars bars = new Bars("Where each flow's delay is spent", Axis.time("Mean delay", formats), names).stacked();
        IntStream.range(0, DelayBreakdown.PARTS.size()).forEach(part -> {
            List<Double> means = rows.stream()
                    .map(flows -> run.passages().meanCycles(flows, part))
                    .toList();
            if (means.stream().anyMatch(mean -> mean > 0)) {
                bars.add(DelayBreakdown.PARTS.get(part), means);
            }
        });
        return bars;
    }

    private Bars stages(List<Stop> all) {
        List<Stop> stops = Featured.greatest(
                all, stop -> (stop.waitCycles + stop.serviceCycles) / (double) stop.passed, MOST_STAGES);
        List<String> names = stops.stream().map(stop -> stop.stage.name()).toList();
        return new Bars("Delay by stage", Axis.time("Mean time at the stage", formats), names)
                .stacked()
                .add(
                        "waiting",
                        stops.stream()
                                .map(stop -> stop.waitCycles / (double) stop.passed)
                                .toList())
                .add(
                        "in service",
                        stops.stream()
                                .map(stop -> stop.serviceCycles / (double) stop.passed)
                                .toList());
    }
}
