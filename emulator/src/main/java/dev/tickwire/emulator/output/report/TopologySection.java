package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.report.DelayBreakdown.Edge;
import dev.tickwire.emulator.output.report.DelayBreakdown.Stop;
import dev.tickwire.emulator.output.report.TopologyLayout.Box;
import dev.tickwire.emulator.output.report.chart.Network.Style;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.PortResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The picture of where packets went. One router is drawn stage by stage; of several, each is one box. */
final class TopologySection {
    private final Findings run;
    private final ResultTables tables;
    private final Formats formats;
    private final TopologyLayout sketch;
    private final List<Edge> hops;
    private final Map<Integer, Stop> stops = new LinkedHashMap<>();
    private final Map<Integer, Box> boxes = new HashMap<>();
    private final int hotPlace;

    TopologySection(Findings run, ResultTables tables) {
        this.run = run;
        this.tables = tables;
        formats = run.formats();
        sketch = new TopologyLayout(formats);
        hops = run.passages().hops();
        hotPlace = run.bottleneck().map(stop -> stop.place).orElse(-1);
        run.passages().usedStops().stream()
                .filter(stop -> !stop.conditions)
                .forEach(stop -> stops.put(stop.place, stop));
    }

    void addTo(Page page) {
        if (hops.isEmpty()) {
            return;
        }
        run.plan().flows().stream()
                .filter(flow -> run.summary().flows().get(flow.index()).counts().offered() > 0)
                .forEach(flow ->
                        boxes.put(flow.index(), source(run.summary().flows().get(flow.index()))));
        List<Stop> fabrics = stops.values().stream()
                .filter(stop -> stop.kind().equals("fabric"))
                .toList();
        if (fabrics.size() > 1) {
            Map<Integer, List<Stop>> routers = new LinkedHashMap<>();
            fabrics.forEach(fabric -> routers.put(fabric.place, new ArrayList<>(List.of(fabric))));
            for (Edge hop : hops) {
                join(routers.get(hop.from()), hop.to());
                join(routers.get(hop.to()), hop.from());
            }
            routers.values().forEach(this::router);
        }
        stops.values().forEach(stop -> boxes.computeIfAbsent(stop.place, place -> stage(stop)));
        String carried = formats.rate(run.summary().total().counts().carriedRate());
        boxes.put(
                run.passages().sinkPlace(),
                sketch.add("delivered", "sink", () -> List.of(carried), Double.NaN, Style.SOURCE));
        hops.forEach(hop -> box(hop.from()).sends(box(hop.to()), hop.bytes()));
        page.section("Topology")
                .chart(
                        "topology",
                        sketch.draw("Where packets went"),
                        "Flows show their offered rates. A bar shows how busy a port, or a router's busiest, was."
                                + " Orange marks where packets were held up most.");
    }

    private Box box(int place) {
        return Objects.requireNonNull(boxes.get(place));
    }

    private Box source(FlowResult flow) {
        Supplier<List<String>> notes = () -> List.of(formats.rate(flow.counts().offeredRate()));
        return sketch.add(tables.counted(flow.name(), flow.count()), "flow", notes, Double.NaN, Style.SOURCE);
    }

    private Box stage(Stop stop) {
        Optional<PortResult> port = run.port(stop);
        Supplier<List<String>> notes = () -> port.map(
                        found -> List.of(found.scheduler() + ", " + formats.rate(found.rate()), busy(found)))
                .orElseGet(() -> List.of(stop.kind(), "waits " + formats.time(stop.waitCycles / (double) stop.passed)));
        double fill = port.map(PortResult::utilisation).orElse(Double.NaN);
        return sketch.add(stop.stage.name(), stop.kind(), notes, fill, style(List.of(stop)));
    }

    private void join(@Nullable List<Stop> router, int place) {
        if (router != null && stops.containsKey(place)) {
            router.add(stops.get(place));
        }
    }

    /** A router is a fabric, then the line cards that feed it and the ports that it feeds. */
    private void router(List<Stop> parts) {
        Optional<PortResult> busiest = parts.stream()
                .flatMap(stop -> run.port(stop).stream())
                .max(Comparator.comparingDouble(PortResult::utilisation));
        Box box = sketch.add(
                parts.get(0).stage.name().replaceFirst("\\.fabric$", ""),
                "router",
                () -> busiest.map(port -> List.of(port.name() + ", " + formats.rate(port.rate()), busy(port)))
                        .orElse(List.of()),
                busiest.map(PortResult::utilisation).orElse(Double.NaN),
                style(parts));
        parts.forEach(stop -> boxes.put(stop.place, box));
    }

    private String busy(PortResult port) {
        double loss = port.counts().loss();
        return formats.percent(port.utilisation()) + " busy" + (loss > 0 ? ", " + formats.percent(loss) + " lost" : "");
    }

    private Style style(List<Stop> parts) {
        return parts.stream().anyMatch(stop -> stop.place == hotPlace) ? Style.HOT : Style.PLAIN;
    }
}
