package dev.tickwire.emulator.observe.series;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.port.QueueMeter;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.HopBatch;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records the history of every flow, port and queue of a run. Attach it as a probe, call {@link #finish}, then read.
 *
 * <p>Each of the three has a grid of its own, so that ten thousand flows do not coarsen the history of their port.
 */
public final class TimeSeries implements Probe {
    private static final int USUAL_BINS = 512;
    private static final int MOST_BINS = 1 << 16;

    private final FlowHistory flows;
    private final int sink;
    /** By stage. */
    private final @Nullable PortHistory[] atStage;

    private final Map<String, Series> flowSeries = new HashMap<>();
    private final Map<String, PortHistory> ports = new HashMap<>();

    /** Bins of a round width, a few hundred to the run. */
    public TimeSeries(Plan plan) {
        this(plan, roundWidth(plan.span()), USUAL_BINS);
    }

    /** Bins of the given width. They still double if memory allows too few of them; see {@link #widestBinCycles}. */
    public TimeSeries(Plan plan, long binCycles) {
        this(plan, binCycles, (int) Math.min(MOST_BINS, plan.span().durationCycles() / binCycles + 2));
    }

    private TimeSeries(Plan plan, long binCycles, int bins) {
        Series[] ofFlows = new Series[plan.flows().size()];
        Arrays.setAll(ofFlows, flow -> new Series(ofFlows.length, binCycles, bins));
        flows = new FlowHistory(new Series(1, binCycles, bins), ofFlows);
        plan.flows().forEach(flow -> flowSeries.put(flow.name(), flows.flows[flow.index()]));

        int queueCount =
                plan.ports().stream().mapToInt(port -> meters(port).size()).sum();
        IdentityHashMap<Stage, PortHistory> ofStage = new IdentityHashMap<>();
        for (PortBuilder port : plan.ports()) {
            PortHistory history = new PortHistory(
                    meters(port),
                    new Series(plan.ports().size(), binCycles, bins),
                    () -> new Series(queueCount, binCycles, bins));
            ports.put(port.name(), history);
            ofStage.put(port.port(), history);
        }
        sink = plan.stages().indexOf(plan.sink());
        atStage = plan.stages().stream().map(ofStage::get).toArray(PortHistory[]::new);
    }

    private static List<QueueMeter> meters(PortBuilder port) {
        return port.port().backlog().meter().queues();
    }

    /** The least of 1, 2, 5, 10, 20 and so on at which the run fits; 1 if its length is not known. */
    private static long roundWidth(Span span) {
        long least = span.hasDuration() && !span.countsPackets() ? (span.durationCycles() - 1) / USUAL_BINS + 1 : 1;
        return LongStream.iterate(1, decade -> decade * 10)
                .flatMap(decade -> LongStream.of(decade, 2 * decade, 5 * decade))
                .filter(width -> width >= least)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Order order() {
        return Order.BY_STAGE;
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return switch (kind) {
            case CREATED, DELIVERED, DROPPED -> true;
            case ADMITTED, SENT -> atStage[stage] != null;
            case GRANTED, GAUGED -> false;
        };
    }

    @Override
    public void observe(int stage, HopBatch hops) {
        PortHistory port = atStage[stage];
        if (port != null) {
            port.fold(hops);
        }
        if (hops.has(Hop.Kind.CREATED) || hops.has(Hop.Kind.DELIVERED) || hops.has(Hop.Kind.DROPPED)) {
            flows.note(hops, stage == sink);
        }
    }

    @Override
    public void reached(long cycle) {
        flows.countUntil(cycle);
    }

    /** Ends the record with the run's last cycle, {@code summary.cycles()}. */
    public void finish(long endCycle) {
        flows.finish(endCycle);
        ports.values().forEach(port -> port.finish(endCycle));
    }

    public long widestBinCycles() {
        return Stream.concat(
                        flowSeries.values().stream(),
                        ports.values().stream().flatMap(port -> Stream.of(port.whole, port.queues.get(0))))
                .mapToLong(Series::width)
                .max()
                .orElseThrow();
    }

    /** All flows together. */
    public Series total() {
        return flows.total;
    }

    public Series flow(String name) {
        return Objects.requireNonNull(flowSeries.get(name), name);
    }

    public Series port(String name) {
        return Objects.requireNonNull(ports.get(name), name).whole;
    }

    /** A port's queues, in the order of its results. */
    public List<Series> queues(String port) {
        return Objects.requireNonNull(ports.get(port), port).queues;
    }
}
